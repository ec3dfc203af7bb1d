//go:build !lean

package format

import (
	"cmp"
	"math"
	"math/big"
	"strings"
)

// An mpsReader reads free or fixed MPS whose names hold no spaces. Every N row is an objective.
type mpsReader struct {
	linearModel
	rows      map[string]*expression
	direction Direction
	// weights are those that CPLEX and Gurobi write beside an N row.
	weights  map[*expression]cell
	ranges   map[*expression]*big.Rat
	bounded  map[*variable]bool
	integers bool
}

func (d *rawInstance) readMPS(text string) {
	m := &mpsReader{
		direction: Minimise, rows: map[string]*expression{}, weights: map[*expression]cell{},
		ranges: map[*expression]*big.Rat{}, bounded: map[*variable]bool{},
	}
	section, number, count := "", 0, 0
	for line := range strings.Lines(text) {
		number++
		var words []cell
		for word := range strings.FieldsSeq(line) {
			count++
			if count > maxCells {
				refuse(number, "the model has more words than the limit of %d", maxCells)
			}
			words = append(words, cell{word, number})
		}
		if words == nil || words[0].text[0] == '*' {
			continue
		}
		first := words[0].text
		// Free MPS need not indent its data, and a right-hand side is often called RHS.
		if line[0] > ' ' && (inList(" NAME OBJSENSE ", first) || len(words) == 1 && lpObjective(first) == "" || inList(" QSECTION QCMATRIX ", first)) {
			section, words = first, words[1:]
		}
		switch {
		case len(words) == 0:
		case section == "NAME":
			d.title = strings.TrimSpace(strings.TrimPrefix(line, "NAME"))
		default:
			m.readLine(section, words)
		}
	}
	if section != "ENDATA" {
		refuse(number, "the file ends before ENDATA, so it may be cut short")
	}
	d.takeMPS(m)
}

func (d *rawInstance) takeMPS(m *mpsReader) {
	for _, objective := range m.objectives {
		objective.direction = m.direction
		if weight, ok := m.weights[objective]; ok {
			d.applyWeight(objective, weight)
		}
	}
	for row, width := range m.ranges {
		size := new(big.Rat).Abs(width)
		if row.lower == nil || row.upper != nil && width.Sign() < 0 {
			row.lower = size.Sub(row.upper, size)
		} else {
			row.upper = size.Add(row.lower, size)
		}
	}
	var unbounded *variable
	for _, v := range m.variables {
		if v.integer && !m.bounded[v] {
			v.upper, unbounded = 1, cmp.Or(unbounded, v)
		}
	}
	if unbounded != nil {
		d.warn("line %d: integer variables with no bounds, such as %s, were read as 0/1", unbounded.name.line, quote(unbounded.name.text))
	}
	d.takeModel(&m.linearModel)
}

func (m *mpsReader) readLine(section string, words []cell) {
	line := words[0].line
	switch section {
	case "OBJSENSE":
		m.direction = lpObjective(words[0].text)
		if m.direction == "" {
			refuse(line, "expected MAX or MIN but found %s", quote(words[0].text))
		}
	case "ROWS", "LAZYCONS":
		m.readRow(words)
	case "COLUMNS":
		if len(words) == 3 && strings.Trim(words[1].text, "'") == "MARKER" {
			m.integers = strings.Trim(words[2].text, "'") == "INTORG"
			return
		}
		v := m.variable(words[0])
		v.integer = v.integer || m.integers
		m.eachPair(line, words[1:], func(row *expression, value *big.Rat) { row.add(v, value) })
	case "RHS":
		m.eachPair(line, words[len(words)%2:], setRightSide)
	case "RANGES":
		m.eachPair(line, words[len(words)%2:], func(row *expression, value *big.Rat) {
			if row.lower != nil || row.upper != nil {
				m.ranges[row] = value
			}
		})
	case "BOUNDS":
		m.readBound(words)
	case "ENDATA":
		refuse(line, "the file goes on after ENDATA")
	default:
		refuse(line, "the model has a section %s, which a knapsack problem has no place for", quote(section))
	}
}

// setRightSide takes that of an objective for its constant, negated.
func setRightSide(row *expression, value *big.Rat) {
	if row.lower == nil && row.upper == nil {
		row.constant.Neg(value)
	}
	if row.lower != nil {
		row.lower = value
	}
	if row.upper != nil {
		row.upper = value
	}
}

func (m *mpsReader) readRow(words []cell) {
	kind := strings.ToUpper(words[0].text)
	relation, isConstraint := map[string]string{"L": "<", "G": ">", "E": "="}[kind]
	const withAttributes = 6 // N, name, priority, weight and two tolerances
	if !isConstraint && kind != "N" || len(words) != 2 && (isConstraint || len(words) != withAttributes) {
		refuse(words[0].line, "a row needs a type (N, L, G or E) and a name without spaces")
	}
	name, list := words[1], &m.objectives
	if m.rows[name.text] != nil {
		refuse(name.line, "the row %s is declared twice", quote(name.text))
	}
	if isConstraint {
		list = &m.constraints
	}
	row := newExpression(list, name)
	m.rows[name.text] = row
	if isConstraint {
		row.limit(relation, new(big.Rat))
	} else if len(words) == withAttributes {
		m.weights[row] = words[3]
	}
}

func (m *mpsReader) eachPair(line int, words []cell, apply func(*expression, *big.Rat)) {
	if len(words) == 0 || len(words)%2 == 1 {
		refuse(line, "expected pairs of a row's name and a number")
	}
	for i := 0; i < len(words); i += 2 {
		row := m.rows[words[i].text]
		if row == nil {
			refuse(line, "there is no row %s", quote(words[i].text))
		}
		apply(row, exactNumber(words[i+1]))
	}
}

// readBound reads a type, perhaps the name of a set of bounds, a variable, and perhaps a number.
func (m *mpsReader) readBound(words []cell) {
	kind, line := strings.ToUpper(words[0].text), words[0].line
	relation, needsNumber := map[string]string{"UP": "<", "UI": "<", "LO": ">", "LI": ">", "FX": "="}[kind]
	at := min(2, len(words)-1)
	if needsNumber {
		at = len(words) - 2
	}
	if at < 1 || m.byName[words[at].text] == nil {
		refuse(line, "this bound names no variable of the COLUMNS section")
	}
	v := m.byName[words[at].text]
	m.bounded[v] = true
	v.integer = v.integer || kind == "UI" || kind == "LI"
	switch {
	case needsNumber:
		v.limit(relation, boundNumber(words[at+1]))
	case kind == "BV":
		v.binary = true
	case kind == "PL":
		v.upper = math.Inf(1)
	case kind == "MI":
		v.lower = math.Inf(-1)
	case kind == "FR":
		v.lower, v.upper = math.Inf(-1), math.Inf(1)
	default:
		refuse(line, "the variable %s has a bound of type %s; %s", quote(v.name.text), quote(kind), onlyBinary)
	}
}
