package main

import (
	"reflect"
	"unsafe"
)

func pointers(p unsafe.Pointer, u uintptr, v reflect.Value, h *reflect.SliceHeader, s reflect.StringHeader) {
	_ = unsafe.Pointer(u) // WARNING possible misuse of unsafe.Pointer
	_ = unsafe.Pointer(uintptr(p))
	_ = unsafe.Pointer(uintptr(p) + u)
	_ = unsafe.Pointer(u + uintptr(p)) // WARNING possible misuse of unsafe.Pointer
	_ = unsafe.Pointer((uintptr(p) + 1 - u) &^ 7)
	_ = unsafe.Pointer(uintptr(p) * 2) // WARNING possible misuse of unsafe.Pointer
	_ = unsafe.Pointer(uintptr(p) & 2) // WARNING possible misuse of unsafe.Pointer
	_ = unsafe.Pointer(uintptr(p) + uintptr(p)) // WARNING possible misuse of unsafe.Pointer
	_ = unsafe.Pointer(v.Pointer())
	_ = unsafe.Pointer(v.UnsafeAddr())
	_ = unsafe.Pointer(h.Data)
	_ = unsafe.Pointer(s.Data) // WARNING possible misuse of unsafe.Pointer
	_ = unsafe.Pointer(uintptr(0)) // WARNING possible misuse of unsafe.Pointer
	_ = *h // WARNING possible misuse of reflect.SliceHeader
	_ = &s // WARNING possible misuse of reflect.StringHeader
}

func main() {}
