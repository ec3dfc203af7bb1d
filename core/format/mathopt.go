//go:build !lean

package format

import (
	"math"
	"math/big"

	"knapfront/internal/base/jsontree"
)

// readMathOpt reads JuMP's MathOptFormat.
func (d *rawInstance) readMathOpt(text string) {
	root, _ := jsontree.Parse(text) // readJSON has parsed it once
	if major := root.Get("version").Get("major"); major.Float() > 1 {
		refuse(major.Line, "the file has MathOptFormat version %s, but this knapfront reads version 1", quote(major.Text))
	}
	m := &linearModel{}
	for _, declared := range root.Get("variables").Children {
		m.variable(cell{declared.Get("name").Text, declared.Line}).lower = math.Inf(-1)
	}
	m.readMathOptObjective(root.Get("objective"))
	for _, constraint := range root.Get("constraints").Children {
		m.readMathOptConstraint(constraint)
	}
	if name := root.Get("name").Text; name != "MathOptFormat Model" { // which JuMP calls every model
		d.title = name
	}
	d.takeModel(m)
}

func (m *linearModel) readMathOptObjective(objective jsontree.Value) {
	function, direction := objective.Get("function"), Direction(objective.Get("sense").Text)
	kind := function.Get("type").Text
	switch {
	case direction != Maximise && direction != Minimise:
		return
	case kind == "Variable" || kind == "ScalarAffineFunction":
		newExpression(&m.objectives, cell{line: function.Line})
		return
	case kind != "VectorAffineFunction":
		refuse(objective.Line, "the objective is a %s; only a VectorAffineFunction is supported", quote(kind))
	}
	for _, constant := range function.Get("constants").Children {
		e := newExpression(&m.objectives, cell{line: function.Line})
		e.direction = direction
		e.constant.Set(mathOptNumber(constant))
	}
	for _, term := range function.Get("terms").Children {
		index := term.Get("output_index").Float()
		k := int(index)
		if float64(k) != index || k < 1 || k > len(m.objectives) {
			refuse(term.Line, `"output_index" must be from 1 to %d, the number of "constants"`, len(m.objectives))
		}
		m.addMathOptTerm(m.objectives[k-1], term.Get("scalar_term"), term.Line)
	}
}

func (m *linearModel) readMathOptConstraint(constraint jsontree.Value) {
	function, set, line := constraint.Get("function"), constraint.Get("set"), constraint.Line
	kind, setKind := function.Get("type").Text, set.Get("type").Text
	if kind == "Variable" && (setKind == "ZeroOne" || setKind == "Integer") {
		v := m.declared(function.Get("name").Text, line)
		v.binary, v.integer = v.binary || setKind == "ZeroOne", true
		return
	}
	if kind != "Variable" && kind != "ScalarAffineFunction" || !inList(" LessThan GreaterThan EqualTo Interval ", setKind) {
		refuse(line, "a constraint puts a %s in the set %s; only a linear limit on the weight is supported", quote(kind), quote(setKind))
	}
	row := newExpression(&m.constraints, cell{constraint.Get("name").Text, line})
	for _, side := range [][2]string{{"lower", ">"}, {"upper", "<"}, {"value", "="}} {
		if given := set.Get(side[0]); given.Present() {
			row.limit(side[1], mathOptNumber(given))
		}
	}
	if row.lower == nil && row.upper == nil {
		refuse(line, "the set %s has no limit", quote(setKind))
	}
	if kind == "Variable" {
		row.add(m.declared(function.Get("name").Text, line), big.NewRat(1, 1))
		m.constraints = m.constraints[:len(m.constraints)-1]
		row.applyAsBound()
		return
	}
	for _, term := range function.Get("terms").Children {
		m.addMathOptTerm(row, term, term.Line)
	}
	if constant := function.Get("constant"); constant.Present() {
		row.constant.Set(mathOptNumber(constant))
	}
}

func (m *linearModel) declared(name string, line int) *variable {
	if m.byName[name] == nil {
		refuse(line, "the variable %s is not declared", quote(name))
	}
	return m.byName[name]
}

func (m *linearModel) addMathOptTerm(e *expression, term jsontree.Value, line int) {
	e.add(m.declared(term.Get("variable").Text, line), exactNumber(cell{term.Get("coefficient").Text, line}))
}

func mathOptNumber(v jsontree.Value) *big.Rat { return exactNumber(cell{v.Text, v.Line}) }
