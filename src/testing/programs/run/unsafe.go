package main

import (
	"fmt"
	"reflect"
	"unsafe"
)

type pair struct {
	a byte
	b int64
	s string
}

type twin struct {
	x byte
	y int64
	z string
}

func try(f func()) {
	defer func() { fmt.Println(recover()) }()
	f()
}

func main() {
	b := []byte("hello")
	fmt.Println(unsafe.String(&b[1], 3), unsafe.String(unsafe.SliceData(b), len(b)), *(*string)(unsafe.Pointer(&b)))
	s := "world"
	fmt.Println(unsafe.Slice(unsafe.StringData(s), 2), unsafe.SliceData([]int(nil)) == nil, unsafe.Slice((*int)(nil), 0) == nil)
	unsafe.Slice(&b[1], 2)[1] = 'L'
	fmt.Println(string(b), *(*uint32)(unsafe.Pointer(&b[0])), *(*[2]byte)(unsafe.Pointer(&b[3])))

	p := pair{1, 2, "three"}
	*(*int64)(unsafe.Add(unsafe.Pointer(&p), unsafe.Offsetof(p.b))) = 20
	*(*string)(unsafe.Pointer(uintptr(unsafe.Pointer(&p)) + unsafe.Offsetof(p.s))) = "thirty"
	fmt.Printf("%+v %v\n", *(*twin)(unsafe.Pointer(&p)), unsafe.Pointer(&p) == unsafe.Pointer(&p.a))

	pairs := []pair{{a: 1}, {a: 2}, {a: 3}}
	fmt.Println(unsafe.Slice(&pairs[1], 2), (*pair)(unsafe.Add(unsafe.Pointer(&pairs[2]), -int(unsafe.Sizeof(p)))) == &pairs[1])
	numbers := [4]int32{1, 2, 3, -1}
	fmt.Println(*(*int32)(unsafe.Add(unsafe.Pointer(&numbers), 8)), *(*uint64)(unsafe.Pointer(&numbers[2])))
	*(*uint16)(unsafe.Add(unsafe.Pointer(&numbers[3]), 2)) = 1
	f := 1.5
	*(*uint64)(unsafe.Pointer(&f)) |= 1 << 63
	fmt.Println(numbers, f, *(*byte)(unsafe.Add(unsafe.Pointer(&f), 7)))

	field := reflect.ValueOf(&p).Elem().Field(2)
	reflect.NewAt(field.Type(), unsafe.Pointer(field.UnsafeAddr())).Elem().SetString("set")
	fmt.Println(p.s, reflect.SliceAt(reflect.TypeFor[byte](), reflect.ValueOf(b).UnsafePointer(), 2))
	seen := map[unsafe.Pointer]int{unsafe.Pointer(&b[1]): 1}
	fmt.Println(seen[unsafe.Add(unsafe.Pointer(&b[0]), 1)])

	n := -1
	try(func() { _ = unsafe.Slice(&b[0], n) })
	try(func() { _ = unsafe.String(nil, -n) })
}
