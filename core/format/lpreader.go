//go:build !lean

package format

import (
	"cmp"
	"math"
	"math/big"
	"strconv"
	"strings"

	"knapfront/internal/base/jsontree"
)

// An lpSection is a keyword of the CPLEX LP format and the tokens under it.
type lpSection struct {
	keyword cell
	tokens  []cell
}

func (d *rawInstance) readLP(text string) {
	sections, comments := splitLP(text)
	m := &linearModel{}
	for _, section := range sections {
		d.readLPSection(&lpParser{m, section.tokens, section.keyword.line}, section.keyword)
	}
	if len(sections) == 0 || sections[len(sections)-1].keyword.text != "end" {
		d.warn("the file has no End; check that it is not cut short")
	}
	m.takeObjectivesFromRows()
	d.takeModel(m)
	d.title = comments["title"]
	for r, key := range valueKeys {
		d.labels[r] = cmp.Or(comments[key], d.labels[r])
	}
	for j, v := range m.variables {
		if d.items[j].name.text == "" {
			d.items[j].name.text = comments[v.name.text]
		}
	}
}

// lpKeywords maps each spelling to the one that the parser knows.
var lpKeywords = map[string]string{
	"subject to": "st", "such that": "st", "st": "st", "s.t.": "st", "st.": "st", "bounds": "bounds", "bound": "bounds",
	"binaries": "binary", "binary": "binary", "bin": "binary", "end": "end",
	"generals": "integer", "general": "integer", "gen": "integer", "integers": "integer", "integer": "integer", "int": "integer",
	"semi-continuous": "semi-continuous", "semis": "semi-continuous", "semi": "semi-continuous", "sos": "SOS",
	"lazy constraints": "st", "user cuts": "user cuts", "general constraints": "general constraints", "pwlobj": "PWLObj",
}

// cutLPKeyword takes a keyword off the start of a line, unless it is a row's name there.
func cutLPKeyword(line string) (keyword, rest string) {
	first, afterFirst := cutWord(line)
	second, afterSecond := cutWord(afterFirst)
	lower := strings.ToLower(first)
	pair := lower + " " + strings.ToLower(second)
	switch {
	case lpObjective(first) != "" && strings.HasSuffix(pair, " multi-objectives"):
		keyword, rest = string(lpObjective(first)), afterSecond
	case lpObjective(first) != "":
		keyword, rest = string(lpObjective(first)), afterFirst
	case lpKeywords[pair] != "":
		keyword, rest = lpKeywords[pair], afterSecond
	default:
		keyword, rest = lpKeywords[lower], afterFirst
	}
	rest = strings.TrimSpace(rest)
	if keyword == "" || len(rest) > 1 && strings.ContainsAny(rest[:1], ":<>=") {
		return "", line
	}
	return keyword, strings.TrimPrefix(rest, ":")
}

func cutWord(text string) (word, rest string) {
	text = strings.TrimSpace(text)
	if at := strings.IndexAny(text, " \t:"); at >= 0 {
		return text[:at], text[at:]
	}
	return text, ""
}

// splitLP also returns the comments in which [writeLP] keeps the user's texts.
func splitLP(text string) (sections []lpSection, comments map[string]string) {
	comments = map[string]string{}
	number, count := 0, 0
	for line := range strings.Lines(text) {
		number++
		line, comment, _ := strings.Cut(line, `\`)
		if key, quoted, found := strings.Cut(comment, `: "`); found && len(comments) < maxExpressions {
			if value, err := jsontree.Parse(`"` + quoted); err == nil {
				comments[strings.TrimSpace(key)] = value.Text
			}
		}
		keyword, rest := cutLPKeyword(line)
		if keyword != "" {
			sections, count = append(sections, lpSection{keyword: cell{keyword, number}}), count+1
		}
		for rest = strings.TrimSpace(rest); rest != "" && count <= maxCells; count++ {
			if sections == nil {
				refuse(number, "expected Maximize or Minimize but found %s", quote(rest))
			}
			size, last := lpTokenLength(rest), &sections[len(sections)-1]
			last.tokens, rest = append(last.tokens, cell{rest[:size], number}), strings.TrimSpace(rest[size:])
		}
		if count > maxCells {
			refuse(number, "the model has more words than the limit of %d", maxCells)
		}
	}
	return sections, comments
}

const lpOperators = "+-:<>=*^[]"

func lpTokenLength(text string) int {
	span := func(from int, set string) int { return len(text) - len(strings.TrimLeft(text[from:], set)) }
	switch {
	case isRelation(text):
		return span(0, "<>=")
	case strings.ContainsAny(text[:1], lpOperators):
		return 1
	case startsNumber(text):
		end := span(0, "0123456789.")
		for _, mark := range []string{"e+", "e-", "e"} {
			if at := end + len(mark); at < len(text) && strings.EqualFold(text[end:at], mark) && isDigits(text[at:at+1]) {
				return span(at, "0123456789")
			}
		}
		return end
	}
	// Gurobi's names may hold square brackets, as in x[1].
	if end := strings.IndexAny(text, " \t+-:<>=*^"); end >= 0 {
		return end
	}
	return len(text)
}

func isRelation(token string) bool { return token != "" && strings.ContainsAny(token[:1], "<>=") }

func startsNumber(token string) bool { return token != "" && (token[0] == '.' || isDigits(token[:1])) }

func isLPName(token string) bool {
	return token != "" && !startsNumber(token) && !strings.ContainsAny(token[:1], lpOperators)
}

// An lpParser reads the tokens of one section.
type lpParser struct {
	*linearModel
	tokens []cell
	line   int
}

func (p *lpParser) peek(ahead int) string {
	if ahead < len(p.tokens) {
		return p.tokens[ahead].text
	}
	return ""
}

func (p *lpParser) take() cell {
	if len(p.tokens) == 0 {
		return cell{line: p.line}
	}
	token := p.tokens[0]
	p.tokens, p.line = p.tokens[1:], token.line
	return token
}

// expected refuses the next token.
func (p *lpParser) expected(what string) {
	token := p.take()
	switch {
	case token.text == "":
		refuse(token.line, "the section ends where %s should follow", what)
	case inList(" [ * ^ ", token.text):
		refuse(token.line, "the model has a quadratic term; only linear ones are supported")
	}
	refuse(token.line, "expected %s but found %s", what, quote(token.text))
}

// takeRelation refuses "<>", which would set no limit.
func (p *lpParser) takeRelation() string {
	if next := p.peek(0); !isRelation(next) || strings.Contains(next, "<") && strings.Contains(next, ">") {
		p.expected("<=, >= or =")
	}
	return p.take().text
}

func (p *lpParser) takeVariable() *variable {
	if !isLPName(p.peek(0)) {
		p.expected("a variable")
	}
	return p.variable(p.take())
}

// label takes "name:", or else gives only the line on which the row starts.
func (p *lpParser) label() cell {
	if p.peek(1) != ":" {
		return cell{line: p.tokens[0].line}
	}
	name := p.take()
	p.take()
	return name
}

func (p *lpParser) sign() (negative, found bool) {
	for p.peek(0) == "+" || p.peek(0) == "-" {
		negative, found = negative != (p.take().text == "-"), true
	}
	return negative, found
}

func (p *lpParser) signed() cell {
	negative, _ := p.sign()
	token := p.take()
	if negative {
		token.text = "-" + token.text
	}
	return token
}

// sum reads terms for as long as signs join them.
func (p *lpParser) sum(e *expression) {
	for first := true; ; first = false {
		negative, signed := p.sign()
		if !signed && (!first || p.peek(0) == "" || p.peek(1) == ":" || isRelation(p.peek(0))) {
			return
		}
		coefficient, hasNumber := big.NewRat(1, 1), startsNumber(p.peek(0))
		if hasNumber {
			coefficient = exactNumber(p.take())
		}
		if negative {
			coefficient.Neg(coefficient)
		}
		switch {
		case isLPName(p.peek(0)) && p.peek(1) != ":":
			e.add(p.takeVariable(), coefficient)
		case hasNumber:
			e.constant.Add(&e.constant, coefficient)
		default:
			p.expected("a term")
		}
	}
}

func (d *rawInstance) readLPSection(p *lpParser, keyword cell) {
	direction := lpObjective(keyword.text)
	if direction != "" && len(p.tokens) == 0 {
		p.tokens = []cell{{"0", keyword.line}}
	}
	for len(p.tokens) > 0 {
		switch keyword.text {
		case string(Maximise), string(Minimise):
			d.readLPObjective(p, direction)
		case "st":
			p.constraint()
		case "bounds":
			p.bound()
		case "binary", "integer":
			v := p.takeVariable()
			v.binary, v.integer = v.binary || keyword.text == "binary", true
		case "end":
			refuse(p.tokens[0].line, "the file goes on after End")
		default:
			refuse(keyword.line, "the model has a %s section, which a knapsack problem has no place for", keyword.text)
		}
	}
}

func (d *rawInstance) readLPObjective(p *lpParser, direction Direction) {
	objective := newExpression(&p.objectives, p.label())
	objective.direction = direction
	// Priorities and tolerances pick one efficient solution, and knapfront finds them all.
	for p.peek(1) == "=" && inList(" priority weight abstol reltol ", strings.ToLower(p.peek(0))) {
		attribute, _, value := p.take(), p.take(), p.signed()
		if strings.EqualFold(attribute.text, "weight") {
			d.applyWeight(objective, value)
		}
	}
	p.sum(objective)
	if p.peek(0) != "" && p.peek(1) != ":" {
		p.expected("+ or -")
	}
}

func (p *lpParser) constraint() {
	row := newExpression(&p.constraints, p.label())
	p.sum(row)
	// In "0 <= x + y <= 8", what was read so far is a limit.
	if len(row.terms) == 0 && isRelation(p.peek(0)) {
		row.limit(mirrored(p.takeRelation()), new(big.Rat).Set(&row.constant))
		row.constant.SetInt64(0)
		p.sum(row)
		if !isRelation(p.peek(0)) {
			return
		}
	}
	row.limit(p.takeRelation(), exactNumber(p.signed()))
	if p.peek(0) == "-" && p.peek(1) == ">" {
		refuse(p.line, "%s is an indicator constraint; dependencies between items are not supported", row.describe())
	}
}

func mirrored(relation string) string {
	return strings.NewReplacer("<", ">", ">", "<").Replace(relation)
}

// bound reads "x <= 1", "0 <= x", "0 <= x <= 1", "x = 1" or "x free".
func (p *lpParser) bound() {
	var before cell
	var relation string
	if !isLPName(p.peek(0)) || inList(" inf infinity ", strings.ToLower(p.peek(0))) {
		before, relation = p.signed(), mirrored(p.takeRelation())
	}
	v := p.takeVariable()
	if relation != "" {
		v.limit(relation, boundNumber(before))
	}
	switch {
	case strings.EqualFold(p.peek(0), "free"):
		p.take()
		v.lower, v.upper = math.Inf(-1), math.Inf(1)
	case relation == "" || isRelation(p.peek(0)):
		v.limit(p.takeRelation(), boundNumber(p.signed()))
	}
}

// takeObjectivesFromRows follows moip_aira: under an empty objective, the right
// side of the last row says how many of the last rows are objectives.
func (m *linearModel) takeObjectivesFromRows() {
	if len(m.objectives) != 1 || len(m.constraints) == 0 {
		return
	}
	for _, coefficient := range m.objectives[0].terms {
		if coefficient.Sign() != 0 {
			return
		}
	}
	last, direction := m.constraints[len(m.constraints)-1], m.objectives[0].direction
	m.objectives = nil
	count, err := strconv.Atoi(cmp.Or(last.lower, last.upper).RatString())
	if err != nil || count < 1 || count >= len(m.constraints) {
		return
	}
	first := len(m.constraints) - count
	m.constraints, m.objectives = m.constraints[:first], m.constraints[first:]
	for _, objective := range m.objectives {
		objective.direction = direction
	}
}
