// A local struct needs the method that it had from an embedded interface.
package main

import (
	"fmt"
	"strings"
)

type Cloner interface{ Clone() self }

type Word string

func (w Word) Clone() Word { return w + "!" }

func main() {
	type holder struct {
		Cloner
		log *strings.Builder // the only use of the import
	}
	type outer struct{ holder }

	var plain interface{ Clone() Cloner } = outer{holder{Cloner: Word("go")}}
	_, isCloner := any(plain).(Cloner)
	fmt.Printf("%T %v %v\n", plain.(outer).holder, plain.Clone(), isCloner)
}
