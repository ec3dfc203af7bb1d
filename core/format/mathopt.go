//go:build !lean

package format

import (
	"math"
	"math/big"

	"knapfront/internal/base/jsontree"
)

// readMathOpt reads JuMP's MathOptFormat.
func (d *rawInstance) readMathOpt(text string) error {
	root, err := jsontree.Parse(text)
	if err != nil {
		return err
	}
	if major := root.Get("version").Get("major"); major.Float() > 1 {
		return errorAt(major.Line, "the file has MathOptFormat version %s, but this knapfront reads version 1", quote(major.Text))
	}
	m := &linearModel{}
	for _, declared := range root.Get("variables").Children {
		v, err := m.variable(cell{declared.Get("name").Text, declared.Line})
		if err != nil {
			return err
		}
		v.lower = math.Inf(-1)
	}
	if err := m.readMathOptObjective(root.Get("objective")); err != nil {
		return err
	}
	for _, constraint := range root.Get("constraints").Children {
		if err := m.readMathOptConstraint(constraint); err != nil {
			return err
		}
	}
	if name := root.Get("name").Text; name != "MathOptFormat Model" { // which JuMP calls every model
		d.title = name
	}
	return d.takeModel(m)
}

func (m *linearModel) readMathOptObjective(objective jsontree.Value) error {
	function, direction := objective.Get("function"), Direction(objective.Get("sense").Text)
	kind := function.Get("type").Text
	switch {
	case direction != Maximise && direction != Minimise:
		return nil
	case kind == "Variable" || kind == "ScalarAffineFunction":
		_, err := newExpression(&m.objectives, cell{line: function.Line})
		return err
	case kind != "VectorAffineFunction":
		return errorAt(objective.Line, "the objective is a %s; only a VectorAffineFunction is supported", quote(kind))
	}
	for _, constant := range function.Get("constants").Children {
		e, err := newExpression(&m.objectives, cell{line: function.Line})
		if err != nil {
			return err
		}
		e.direction = direction
		if err := setMathOptNumber(&e.constant, constant); err != nil {
			return err
		}
	}
	for _, term := range function.Get("terms").Children {
		index := term.Get("output_index").Float()
		k := int(index)
		if float64(k) != index || k < 1 || k > len(m.objectives) {
			return errorAt(term.Line, `"output_index" must be from 1 to %d, the number of "constants"`, len(m.objectives))
		}
		if err := m.addMathOptTerm(m.objectives[k-1], term.Get("scalar_term"), term.Line); err != nil {
			return err
		}
	}
	return nil
}

func (m *linearModel) readMathOptConstraint(constraint jsontree.Value) error {
	function, set, line := constraint.Get("function"), constraint.Get("set"), constraint.Line
	kind, setKind := function.Get("type").Text, set.Get("type").Text
	if kind == "Variable" && (setKind == "ZeroOne" || setKind == "Integer") {
		v, err := m.declared(function.Get("name").Text, line)
		if err == nil {
			v.binary, v.integer = v.binary || setKind == "ZeroOne", true
		}
		return err
	}
	if kind != "Variable" && kind != "ScalarAffineFunction" || !inList(" LessThan GreaterThan EqualTo Interval ", setKind) {
		return errorAt(line, "a constraint puts a %s in the set %s; only a linear limit on the weight is supported", quote(kind), quote(setKind))
	}
	row, err := newExpression(&m.constraints, cell{constraint.Get("name").Text, line})
	if err != nil {
		return err
	}
	for _, side := range [][2]string{{"lower", ">"}, {"upper", "<"}, {"value", "="}} {
		if given := set.Get(side[0]); given.Present() {
			limit := new(big.Rat)
			if err := setMathOptNumber(limit, given); err != nil {
				return err
			}
			row.limit(side[1], limit)
		}
	}
	if row.lower == nil && row.upper == nil {
		return errorAt(line, "the set %s has no limit", quote(setKind))
	}
	if kind == "Variable" {
		v, err := m.declared(function.Get("name").Text, line)
		if err != nil {
			return err
		}
		row.add(v, big.NewRat(1, 1))
		m.constraints = m.constraints[:len(m.constraints)-1]
		return row.applyAsBound()
	}
	for _, term := range function.Get("terms").Children {
		if err := m.addMathOptTerm(row, term, term.Line); err != nil {
			return err
		}
	}
	if constant := function.Get("constant"); constant.Present() {
		return setMathOptNumber(&row.constant, constant)
	}
	return nil
}

func (m *linearModel) declared(name string, line int) (*variable, error) {
	if v := m.byName[name]; v != nil {
		return v, nil
	}
	return nil, errorAt(line, "the variable %s is not declared", quote(name))
}

func (m *linearModel) addMathOptTerm(e *expression, term jsontree.Value, line int) error {
	v, err := m.declared(term.Get("variable").Text, line)
	if err != nil {
		return err
	}
	coefficient, err := exactNumber(cell{term.Get("coefficient").Text, line})
	if err == nil {
		e.add(v, coefficient)
	}
	return err
}

func setMathOptNumber(target *big.Rat, given jsontree.Value) error {
	value, err := exactNumber(cell{given.Text, given.Line})
	if err == nil {
		target.Set(value)
	}
	return err
}
