package reflect

import "unsafe"

// raw holds any value as the runtime has it, and never copies it. A []raw, map[raw]raw or chan raw
// is a view of any slice, map or channel. Only natives can index the slice, since it may hold words.
type raw *struct{}

func kindOf(t *rtype) Kind
func textOf(t *rtype) string
func nameOf(t *rtype) string
func pkgPathOf(t *rtype) string
func underlyingOf(t *rtype) *rtype
func sizeOf(t *rtype) uintptr
func alignmentOf(t *rtype) int
func isComparable(t *rtype) bool
func implements(t, target *rtype) bool
func elementOf(t *rtype) *rtype
func keyOf(t *rtype) *rtype
func lengthOf(t *rtype) int
func directionOf(t *rtype) ChanDir
func paramsOf(t *rtype) []*rtype
func resultsOf(t *rtype) []*rtype
func isVariadic(t *rtype) bool
func fieldCount(t *rtype) int
func fieldOf(t *rtype, i int) (name, pkgPath string, typ *rtype, tag StructTag, embedded bool)
func offsetOf(t *rtype, i int) uintptr
func methodCount(t *rtype) int
func methodOf(t *rtype, i int) (name, pkgPath string, signature *rtype)

// selectedMethodType has the interface itself where a method of an interface says self.
func selectedMethodType(t *rtype, i int) *rtype

// Reaching methodCode has every exported method compiled; reaching pointerTo, those of pointers.
func methodCode(t *rtype, i int) raw
func pointerTo(t *rtype) *rtype

func sliceType(element *rtype) *rtype
func arrayType(element *rtype, length int) *rtype
func mapType(key, element *rtype) *rtype
func chanType(element *rtype, dir ChanDir) *rtype

// The first argument is any type of the program.
func funcType(sibling *rtype, params, results []*rtype, variadic bool) *rtype
func structType(sibling *rtype, fields []fieldDescription) *rtype

type fieldDescription struct {
	name, pkgPath string
	typ           *rtype
	tag           StructTag
	embedded      bool
}

func asBool(r raw) bool
func asInt(r raw) int64
func asUint(r raw) uint64
func asFloat(r raw) float64
func asComplex(r raw) complex128
func asString(r raw) string
func asBytes(r raw) []byte
func asRunes(r raw) []rune
func asSlice(r raw) []raw
func asMap(r raw) map[raw]raw
func asChan(r raw) chan raw
func asAny(r raw) any

// boxOf is the interface value itself; rawOf is what it holds.
func boxOf(x any) raw

func rawOf(x any) raw {
	_, r := unpack(x)
	return r
}

func unpack(x any) (*rtype, raw)
func pack(t *rtype, r raw) any
func zeroOf(t *rtype) raw
func copyOf(t *rtype, r raw) raw
func allocate(t *rtype, r raw) (pointer raw)
func load(t *rtype, pointer raw) raw
func store(t *rtype, pointer, r raw)
func fieldValue(owner raw, i int) raw
func fieldPointer(field *rtype, owner raw, i int) raw
func elementPointer(element *rtype, slice []raw, i int) raw
func toAddress(r raw, t *rtype) unsafe.Pointer
func fromAddress(p unsafe.Pointer, t *rtype) (pointer raw)
func sliceData(slice raw, element *rtype) (pointer raw)
func sliceAt(pointer raw, length int, element *rtype) (slice raw)
func wholeSlice(array raw) []raw
func makeSlice(element *rtype, length, capacity int) []raw
func appendSlice(slice, more []raw, element *rtype) []raw
func copySlice(target, source []raw, element *rtype) int
func clearSlice(slice []raw, element *rtype)
func arrayFromSlice(slice []raw, array *rtype) raw
func arrayPointer(slice []raw, length int) raw
func materialize(slice []raw, element *rtype) []raw
func swap(element *rtype, slice []raw, i, j int)
func makeMap(key *rtype) raw
func walkMap(m raw) (walk raw)
func nextEntry(walk raw) (key, value raw, ok bool)
func makeChan(element *rtype, capacity int) raw

// startSelect reports whether the select is over. If not, the caller parks.
func startSelect(channels, values []raw, sends []bool, mayWait bool) bool
func selected() (chosen int, received raw, ok bool)

func bindReceiver(method, receiver raw) raw

// listOf packs values as arguments and results are passed.
func listOf(values []raw) raw
func apply(function, list raw) (results raw)
func makeFunction(params int, implementation func(args []raw) (results raw)) raw
