// Package reflect.
package main

import (
	"fmt"
	"reflect"
)

type Base struct {
	ID     int `json:"id,omitempty" note:"a \"b\""`
	hidden string
}

type User struct {
	Base
	Name   string
	Scores map[string][]float32
	Next   *User
}

func (u User) Greet(greeting string, others ...string) (string, int) {
	return greeting + " " + u.Name, len(others)
}
func (u *User) Rename(name string) { u.Name = name }
func (u *User) private()           {}

type Renamer interface{ Rename(string) }

func try(f func()) {
	defer func() { fmt.Println(recover()) }()
	f()
}

func main() {
	u := User{Base: Base{7, "h"}, Name: "Ann"}
	t, v := reflect.TypeOf(u), reflect.ValueOf(&u).Elem()
	for _, f := range reflect.VisibleFields(t) {
		fmt.Println(f.Name, f.Type, f.Type.Kind(), f.Index, f.Offset, f.IsExported(), f.Tag.Get("note"), v.FieldByIndex(f.Index).CanSet())
	}
	for m := range reflect.PointerTo(t).Methods() {
		fmt.Println(m.Index, m.Name, m.Type)
	}
	renamer := reflect.TypeFor[Renamer]()
	fmt.Println(t.Name(), t.PkgPath(), t.Size(), t.Comparable(), t.Implements(renamer), v.Addr().Type().Implements(renamer), renamer.Method(0).Type)

	before := v.Interface()
	v.FieldByName("ID").SetInt(8)
	v.Addr().MethodByName("Rename").Call([]reflect.Value{reflect.ValueOf("Bo")})
	scores := v.Field(2)
	scores.Set(reflect.MakeMap(scores.Type()))
	scores.SetMapIndex(reflect.ValueOf("go"), reflect.Append(reflect.Zero(scores.Type().Elem()), reflect.ValueOf(0.1).Convert(reflect.TypeFor[float32]())))
	out := t.Method(0).Func.Call([]reflect.Value{v, reflect.ValueOf("Hi"), reflect.ValueOf("x"), reflect.ValueOf("y")})
	fmt.Println(before, u, out[0], out[1], v.IsZero(), v.Field(3).IsZero())

	var swap func(int, string) (string, int)
	reflect.ValueOf(&swap).Elem().Set(reflect.MakeFunc(reflect.TypeOf(swap), func(in []reflect.Value) []reflect.Value {
		return []reflect.Value{in[1], in[0]}
	}))
	fmt.Println(swap(1, "one"))

	c := reflect.MakeChan(reflect.ChanOf(reflect.BothDir, t), 0)
	go c.Send(v)
	chosen, received, ok := reflect.Select([]reflect.SelectCase{{Dir: reflect.SelectRecv}, {Dir: reflect.SelectRecv, Chan: c}})
	fmt.Println(chosen, received.Field(1), ok)

	made := reflect.New(reflect.StructOf([]reflect.StructField{{Name: "A", Type: reflect.ArrayOf(2, reflect.TypeOf(int8(0)))}})).Elem()
	made.Field(0).Slice(1, 2).Index(0).SetInt(200)
	fmt.Printf("%#v %v\n", made, made.Interface() == struct{ A [2]int8 }{[2]int8{0, -56}})

	u.Next = &u
	twin := u
	fmt.Println(reflect.DeepEqual(&u, &twin), reflect.DeepEqual([]int{}, []int(nil)), reflect.DeepEqual(map[int]any{1: u.Scores}, map[int]any{1: nil}))

	try(func() { v.Field(0).Field(1).SetString("") })
	try(func() { v.Field(0).Field(1).Interface() })
	try(func() { reflect.ValueOf(u).Field(1).SetString("") })
	try(func() { v.Field(1).Set(reflect.ValueOf(1)) })
	try(func() { v.Int() })
	try(func() { reflect.Value{}.Type() })
	try(func() { v.Method(0).Call(nil) })
	try(func() { t.Elem() })
}
