package main

import (
	"fmt"
	"reflect"
)

type point struct{ x int }

func views[T comparable](s []T) {
	p, q := (*[2]T)(s[1:]), (*[2]T)(s[1:])
	set := map[*[2]T]int{p: 1}
	set[q]++
	fmt.Println(p == q, any(p) == any(q), len(set), p == (*[2]T)(s[2:]), p == (*[2]T)(p[:]), &p[1] == &s[2])
	fmt.Println(fmt.Sprintf("%p", p) == fmt.Sprintf("%p", s[1:]), fmt.Sprintf("%p", p[1:]) == fmt.Sprintf("%p", &s[2]))
	w := (*[4]T)(s[1:])
	fmt.Println((*[2]T)(w[:]) == p, cap(w[:1]), cap(w[1:2:3]), &w[:][0] == &s[1])
	copy(w[:], s)
	fmt.Println(s)
	copy(s, w[1:])
	fmt.Println(s)
	_ = append(w[:0], s[:4]...)
	fmt.Println(s)
	*p = *(*[2]T)(s)
	clear(w[3:])
	fmt.Println(s, *p == [2]T(s[1:]))
	v := reflect.ValueOf(s[1:]).Convert(reflect.TypeOf(p))
	fmt.Println(v.Interface() == any(p), v.Elem().Index(1).Addr().Interface() == any(&s[2]), v.Elem().Slice(1, 2).Index(0).Addr().Interface() == any(&s[2]))
	reflect.Copy(reflect.ValueOf(w).Elem(), reflect.ValueOf(s))
	fmt.Println(s)
}

func main() {
	views([]byte{1, 2, 3, 4, 5})
	views([]string{"a", "b", "c", "d", "e"})
	views([]point{{1}, {2}, {3}, {4}, {5}})
	var whole [3]int
	fmt.Println((*[3]int)(whole[:]) == &whole, (*[0]int)(whole[:]) != nil, (*[0]int)([]int(nil)) == nil)
}
