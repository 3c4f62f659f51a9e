// Parses random formulas into trees and evaluates them with variables.
package main

import (
	"errors"
	"fmt"
	"math/rand"
	"strconv"
	"strings"
	"unicode"
)

type Env map[string]float64

type Node interface {
	Eval(Env) (float64, error)
}

type Number float64
type Name string
type Operation struct {
	Op          string
	Left, Right Node
}

var errDivZero = errors.New("division by zero")

func (n Number) Eval(Env) (float64, error)   { return float64(n), nil }
func (n Name) Eval(env Env) (float64, error) { return env[string(n)], nil }

func (o *Operation) Eval(env Env) (float64, error) {
	a, err := o.Left.Eval(env)
	if err != nil {
		return 0, err
	}
	b, err := o.Right.Eval(env)
	if err != nil {
		return 0, err
	}
	switch o.Op {
	case "+":
		return a + b, nil
	case "-":
		return a - b, nil
	case "*":
		return a * b, nil
	}
	if b == 0 {
		return 0, errDivZero
	}
	return a / b, nil
}

var precedence = map[string]int{"+": 1, "-": 1, "*": 2, "/": 2}
var spacer = strings.NewReplacer("(", " ( ", ")", " ) ")

type Parser struct{ tokens []string }

func (p *Parser) next() string {
	t := p.tokens[0]
	p.tokens = p.tokens[1:]
	return t
}

func (p *Parser) expr(level int) Node {
	var left Node
	switch t := p.next(); {
	case t == "(":
		left = p.expr(1)
		p.next()
	case unicode.IsLetter(rune(t[0])):
		left = Name(t)
	default:
		f, err := strconv.ParseFloat(t, 64)
		if err != nil {
			panic(err)
		}
		left = Number(f)
	}
	for len(p.tokens) > 0 && precedence[p.tokens[0]] >= level {
		op := p.next()
		left = &Operation{op, left, p.expr(precedence[op] + 1)}
	}
	return left
}

func formula(r *rand.Rand, depth int) string {
	if depth == 0 {
		if r.Intn(2) == 0 {
			return []string{"x", "rate", "width"}[r.Intn(3)]
		}
		return fmt.Sprintf("%d.%d", r.Intn(20), r.Intn(10))
	}
	s := formula(r, depth-1) + " " + string("+-*/"[r.Intn(4)]) + " " + formula(r, r.Intn(depth))
	if r.Intn(2) == 0 {
		return "(" + s + ")"
	}
	return s
}

func main() {
	r := rand.New(rand.NewSource(11))
	env := Env{"rate": 0.25, "width": 12}
	sum, failed := 0.0, 0
	for range 6000 {
		p := Parser{strings.Fields(spacer.Replace(formula(r, 6)))}
		tree := p.expr(1)
		for x := -15; x <= 15; x++ {
			env["x"] = float64(x)
			if v, err := tree.Eval(env); errors.Is(err, errDivZero) {
				failed++
			} else {
				sum += min(max(v, -1000), 1000)
			}
		}
	}
	fmt.Printf("sum %.3f, %d divisions by zero\n", sum, failed)
}
