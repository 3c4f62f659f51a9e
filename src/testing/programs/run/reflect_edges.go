package main

import (
	"fmt"
	"reflect"
	"unsafe"
)

type verdict bool

func try(f func()) {
	defer func() { fmt.Println(recover()) }()
	f()
}

func main() {
	for i := range reflect.ValueOf((*[2]int)(nil)).Seq() {
		fmt.Print(i, " ")
	}
	fmt.Println(reflect.TypeFor[func(func(int) verdict)]().CanSeq(), reflect.TypeFor[func(func(int) bool)]().CanSeq())

	at := reflect.ValueOf(map[int]int{}).MapRange()
	target := reflect.New(reflect.TypeFor[int]()).Elem()
	for range 2 {
		try(func() { target.SetIterKey(at) })
		try(func() { target.SetIterValue(at) })
		try(func() { at.Key() })
		try(func() { at.Next() })
	}
	try(func() { reflect.Select(make([]reflect.SelectCase, 1<<16+1)) })
	for _, name := range []string{"1st", "a-b", "Éa"} {
		try(func() { reflect.StructOf([]reflect.StructField{{Name: name, Type: target.Type()}}) })
	}

	var padded struct {
		a bool
		b int32
		c string
		d byte
	}
	start := uintptr(unsafe.Pointer(&padded))
	fmt.Println(uintptr(unsafe.Pointer(&padded.b))-start, uintptr(unsafe.Pointer(&padded.d))-start)
}
