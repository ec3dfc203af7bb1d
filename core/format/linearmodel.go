//go:build !lean

package format

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
)

// A linearModel is what an LP, MPS or MathOptFormat file holds. Only some are knapsack problems.
type linearModel struct {
	variables   []*variable
	byName      map[string]*variable
	objectives  []*expression
	constraints []*expression
}

type variable struct {
	name            cell
	binary, integer bool
	bounds[float64]
}

type bounds[T any] struct{ lower, upper T }

// limit applies a relation such as "<=" or "=". It takes "<" for "<=", as the LP format does.
func (b *bounds[T]) limit(relation string, value T) {
	if !strings.Contains(relation, ">") {
		b.upper = value
	}
	if !strings.Contains(relation, "<") {
		b.lower = value
	}
}

// An expression is an objective or a constraint. Its numbers are exact.
type expression struct {
	name     cell
	terms    map[*variable]*big.Rat
	constant big.Rat
	// direction belongs to an objective.
	direction Direction
	// The bounds belong to a constraint, and are nil where it has none.
	bounds[*big.Rat]
}

// A refusal ends the reading of a model. Nearly every step of its parsers can
// fail and none can recover, so they unwind by a panic, as go/parser does.
type refusal struct{ error }

func refuse(line int, cause string, args ...any) { panic(refusal{errorAt(line, cause, args...)}) }

// catchRefusal returns the error with which read refused, if it did.
func catchRefusal(read func()) (err error) {
	defer func() {
		switch caught := recover().(type) {
		case nil:
		case refusal:
			err = caught.error
		default:
			panic(caught)
		}
	}()
	read()
	return nil
}

// maxExpressions bounds the memory of a model that is refused in any case.
const maxExpressions = 4 * knapsack.MaxItems

const onlyBinary = "only 0/1 variables are supported"

// variable finds or adds a variable, which starts as continuous and not negative.
func (m *linearModel) variable(name cell) *variable {
	if v := m.byName[name.text]; v != nil {
		return v
	}
	if len(m.variables) == knapsack.MaxItems {
		refuse(name.line, "there are more variables than the limit of %d items", knapsack.MaxItems)
	}
	if m.byName == nil {
		m.byName = map[string]*variable{}
	}
	v := &variable{name: name, bounds: bounds[float64]{0, math.Inf(1)}}
	m.variables, m.byName[name.text] = append(m.variables, v), v
	return v
}

func newExpression(list *[]*expression, name cell) *expression {
	if len(*list) == maxExpressions {
		refuse(name.line, "there are more rows than the limit of %d; %s", maxExpressions, onlyOneConstraint)
	}
	e := &expression{name: name, terms: map[*variable]*big.Rat{}}
	*list = append(*list, e)
	return e
}

func (e *expression) add(v *variable, coefficient *big.Rat) {
	e.terms[v] = new(big.Rat).Add(e.coefficient(v), coefficient)
}

func (e *expression) coefficient(v *variable) *big.Rat { return cmp.Or(e.terms[v], new(big.Rat)) }

func (e *expression) negate() {
	for _, coefficient := range e.terms {
		coefficient.Neg(coefficient)
	}
	e.constant.Neg(&e.constant)
	e.lower, e.upper = negated(e.upper), negated(e.lower)
}

func negated(value *big.Rat) *big.Rat {
	if value == nil {
		return nil
	}
	return new(big.Rat).Neg(value)
}

func (e *expression) describe() string {
	if e.name.text == "" {
		return "the constraint"
	}
	return "the constraint " + quote(e.name.text)
}

// exactNumber limits the exponent, for which big.Rat would allocate.
func exactNumber(c cell) *big.Rat {
	const largestExponent = 400
	n := scanNumeral(c.text, DecimalPoint)
	if n == nil || strings.Contains(c.text, ",") {
		refuse(c.line, "expected a number but found %s", quote(c.text))
	}
	if max(n.exponent, -n.exponent) > largestExponent {
		refuse(c.line, "%s is out of range", quote(c.text))
	}
	value, _ := new(big.Rat).SetString("0" + n.digits + "e" + strconv.Itoa(n.exponent))
	if n.negative {
		value.Neg(value)
	}
	return value
}

// boundNumber also takes "inf" and "infinity".
func boundNumber(c cell) float64 {
	value, err := strconv.ParseFloat(c.text, 64)
	if err != nil && !math.IsInf(value, 0) || math.IsNaN(value) {
		refuse(c.line, "expected a number but found %s", quote(c.text))
	}
	return value
}

func decimalText(value *big.Rat) string {
	const enough = 30
	if approximate, _ := value.Float64(); approximate != 0 && (math.Abs(approximate) > 1e18 || math.Abs(approximate) < 1e-12) {
		return strconv.FormatFloat(max(-math.MaxFloat64, min(approximate, math.MaxFloat64)), 'g', -1, 64)
	}
	decimals, _ := value.FloatPrec()
	return value.FloatString(min(decimals, enough))
}

// takeModel fills the instance from a model, or says why that is another problem.
func (d *rawInstance) takeModel(m *linearModel) {
	if len(m.objectives) != 2 {
		panic(refusal{fmt.Errorf("the model has %s; %s", countOf(strconv.Itoa(len(m.objectives)), "objective"), onlyTwoObjectives)})
	}
	weights := m.knapsackConstraint()
	rows := [3]*expression{m.objectives[0], m.objectives[1], weights}
	for j, v := range m.variables {
		item := rawItem{name: v.name, fixed: v.fixing()}
		if v.name.text == "x"+strconv.Itoa(j+1) {
			item.name.text = ""
		}
		for r, row := range rows {
			item.values[r] = cell{decimalText(row.coefficient(v)), row.name.line}
		}
		d.items = append(d.items, item)
	}
	for r, row := range rows {
		stem := strings.TrimRight(normalise(row.name.text), "0123456789")
		if !inList(" z f c r obj objective row con cons constraint capacity ", stem) && !tooLong(row.name.text) {
			d.labels[r] = row.name.text
		}
	}
	for k, objective := range m.objectives {
		d.directions[k] = objective.direction
		if objective.constant.Sign() != 0 {
			d.warn("line %d: the constant %s of objective %d was left out; add it to every z%d",
				objective.name.line, decimalText(&objective.constant), k+1, k+1)
		}
	}
	d.capacity = cell{decimalText(new(big.Rat).Sub(weights.upper, &weights.constant)), weights.name.line}
}

// knapsackConstraint returns the one constraint, as weights ≤ capacity. Those on a single variable become its bounds.
func (m *linearModel) knapsackConstraint() *expression {
	rows := slices.DeleteFunc(slices.Clone(m.constraints), func(e *expression) bool { return len(e.terms) == 1 })
	if len(rows) == 0 && len(m.constraints) > 0 {
		rows = m.constraints[:1] // only one item has a weight
	}
	if len(rows) == 0 {
		panic(refusal{errors.New("the model has no constraint, so it is not a knapsack problem")})
	}
	if len(rows) > 1 {
		refuse(rows[1].name.line, "the model has %d constraints, bounds apart; %s", len(rows), onlyOneConstraint)
	}
	row := rows[0]
	for _, other := range m.constraints {
		if other != row {
			other.applyAsBound()
		}
	}
	withSign := func(sign int) int {
		return slices.IndexFunc(m.variables, func(v *variable) bool { return row.coefficient(v).Sign() == sign })
	}
	if withSign(1) < 0 && (withSign(-1) >= 0 || row.upper == nil) {
		row.negate()
	}
	const mustBe = "a knapsack's weights have only an upper limit"
	switch negative := withSign(-1); {
	case row.lower != nil && row.upper != nil && row.lower.Cmp(row.upper) == 0:
		refuse(row.name.line, "%s is an equation; %s", row.describe(), mustBe)
	case negative >= 0:
		refuse(row.name.line, "%s has coefficients of both signs, as for %s; a weight cannot be negative",
			row.describe(), quote(m.variables[negative].name.text))
	case row.upper == nil || row.lower != nil && row.lower.Cmp(&row.constant) > 0:
		refuse(row.name.line, "%s sets a lower limit; %s", row.describe(), mustBe)
	}
	return row
}

func (e *expression) applyAsBound() {
	for v, coefficient := range e.terms {
		if coefficient.Sign() < 0 {
			e.negate()
		}
		if coefficient.Sign() == 0 {
			if e.lower != nil && e.lower.Cmp(&e.constant) > 0 || e.upper != nil && e.upper.Cmp(&e.constant) < 0 {
				refuse(e.name.line, "%s can never hold", e.describe())
			}
			continue
		}
		bound := func(limit *big.Rat) float64 {
			value := new(big.Rat).Sub(limit, &e.constant)
			approximate, _ := value.Quo(value, coefficient).Float64()
			return approximate
		}
		if e.lower != nil {
			v.lower = max(v.lower, bound(e.lower))
		}
		if e.upper != nil {
			v.upper = min(v.upper, bound(e.upper))
		}
	}
}

// fixing checks that the variable can be only 0 or 1, and says if it can be only one of them.
func (v *variable) fixing() knapsack.Fixing {
	lower, upper, whole := v.lower, v.upper, v.binary || v.integer
	if whole {
		lower, upper = math.Ceil(lower), math.Floor(upper)
	}
	if v.binary {
		lower, upper = max(lower, 0), min(upper, 1)
	}
	name := quote(v.name.text)
	switch {
	case lower > upper:
		refuse(v.name.line, "the bounds of the variable %s leave it no value", name)
	case lower == 1 && upper == 1:
		return knapsack.FixedIn
	case lower == 0 && upper == 0:
		return knapsack.FixedOut
	case !whole:
		refuse(v.name.line, "the variable %s is continuous; %s", name, onlyBinary)
	case lower < 0 || upper > 1:
		refuse(v.name.line, "the variable %s is an integer that may be other than 0 or 1; %s", name, onlyBinary)
	}
	return knapsack.Free
}

// applyWeight obeys the sign of the weight that CPLEX and Gurobi give an objective. Its size changes no frontier.
func (d *rawInstance) applyWeight(objective *expression, weight cell) {
	value := boundNumber(weight)
	if value < 0 {
		objective.direction = map[Direction]Direction{Maximise: Minimise, Minimise: Maximise}[objective.direction]
	}
	if math.Abs(value) != 1 {
		d.warn("line %d: of the objective's weight %s, only the sign was used", weight.line, weight.text)
	}
}
