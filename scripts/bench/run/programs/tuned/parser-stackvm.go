// Assembles a small stack language and runs a prime counter written in it.
package main

import (
	"fmt"
	"log"
	"slices"
	"strconv"
	"strings"
)

const source = `
	push 2; store 1
candidate:
	push 2; store 2
divisor:
	load 1; load 2; load 2; mul; less; jnz prime
	load 1; load 2; mod; jz next
	load 2; push 1; add; store 2; jmp divisor
prime:
	load 3; push 1; add; store 3
next:
	load 1; push 1; add; store 1
	load 1; load 0; less; jnz candidate
	load 3`

type Opcode byte

const (
	Push Opcode = iota
	Load
	Store
	Add
	Mul
	Mod
	Less
	Jmp
	Jz
	Jnz
)

var mnemonics = strings.Fields("push load store add mul mod less jmp jz jnz")

type Instr struct {
	Op  Opcode
	Arg int
}

func assemble(src string) ([]Instr, error) {
	var code []Instr
	labels, fixups := map[string]int{}, map[int]string{}
	for _, stmt := range strings.FieldsFunc(src, func(r rune) bool { return r == ';' || r == '\n' }) {
		word, arg, _ := strings.Cut(strings.TrimSpace(stmt), " ")
		if label, ok := strings.CutSuffix(word, ":"); ok {
			labels[label] = len(code)
			continue
		}
		op := slices.Index(mnemonics, word)
		if op < 0 {
			return nil, fmt.Errorf("unknown instruction %q", word)
		}
		n, err := strconv.Atoi(arg)
		if err != nil && arg != "" {
			fixups[len(code)] = arg
		}
		code = append(code, Instr{Opcode(op), n})
	}
	for at, label := range fixups {
		code[at].Arg = labels[label]
	}
	return code, nil
}

type VM struct {
	stack []int
	vars  [8]int
	steps int
}

func (vm *VM) push(v int) { vm.stack = append(vm.stack, v) }

func (vm *VM) pop() int {
	v := vm.stack[len(vm.stack)-1]
	vm.stack = vm.stack[:len(vm.stack)-1]
	return v
}

func (vm *VM) Run(code []Instr) int {
	for pc := 0; pc < len(code); vm.steps++ {
		in := code[pc]
		pc++
		switch in.Op {
		case Push:
			vm.push(in.Arg)
		case Load:
			vm.push(vm.vars[in.Arg])
		case Store:
			vm.vars[in.Arg] = vm.pop()
		case Add:
			vm.push(vm.pop() + vm.pop())
		case Mul:
			vm.push(vm.pop() * vm.pop())
		case Mod:
			b, a := vm.pop(), vm.pop()
			vm.push(a % b)
		case Less:
			if b, a := vm.pop(), vm.pop(); a < b {
				vm.push(1)
			} else {
				vm.push(0)
			}
		case Jmp, Jz, Jnz:
			if in.Op == Jmp || (vm.pop() == 0) == (in.Op == Jz) {
				pc = in.Arg
			}
		}
	}
	return vm.pop()
}

func main() {
	code, err := assemble(source)
	if err != nil {
		log.Fatal(err)
	}
	vm := VM{vars: [8]int{130_000}}
	primes := vm.Run(code)
	fmt.Println(primes, "primes in", vm.steps, "steps")
}
