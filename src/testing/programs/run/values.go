// Copies, aliases and pointers.
package main

import "fmt"

type point struct{ x, y int }

type shape struct {
	point
	corners [2]point
	tags    []string
}

func (p point) moved() point { p.x++; return p }
func (p *point) move()       { p.x++ }

var origin point
var counter int

func bump() int { counter++; origin.x++; return counter }

func kept(p point) point { origin.y = 9; return p }

func main() {
	a := shape{point{1, 2}, [2]point{{3, 4}}, []string{"t"}}
	b := a
	b.x, b.corners[0].y, b.tags[0] = 10, 40, "shared"
	fmt.Println(a, b, a.moved(), a.x)

	inner, field := &a.corners[1], &a.corners[1].y
	a = shape{corners: [2]point{1: {7, 8}}}
	*field += 100
	fmt.Println(*inner, field == &a.corners[1].y, field == &a.corners[1].x)

	var boxed any = a.point
	bound, pointed := a.point.moved, a.point.move
	a.x = 50
	pointed()
	fmt.Println(boxed, bound(), a.x, kept(origin), origin)
	fmt.Println(counter, bump(), counter)

	points := make([]point, 1, 4)
	first := &points[0]
	grown := append(points, point{1, 1})
	points = append(points, point{2, 2})
	first.y = 5
	fmt.Println(grown, points[:4], cap(append(points[:4], point{})))
	points[0], points[1] = points[1], points[0]
	fmt.Println(*first, copy(points[1:3], points), points[:3])

	address := func(x any) string { return fmt.Sprintf("%p", x) }
	fmt.Println(address(points) == address(&points[0].x), address(&a) == address(&a.point), address(points) == address(points[1:]))

	array := [3]int{1, 2, 3}
	for i, v := range array {
		array[2] = 30
		fmt.Print(i, v, " ")
	}
	window := (*[2]int)(array[1:])
	window[0] = 20
	fmt.Println(&window[1] == &array[2])
	fmt.Println(array, *window, [2]int(array[:]), array == [...]int{1, 20, 30})

	i, numbers := 0, []int{0, 0, 0}
	i, numbers[i] = 2, 1
	var capacities []int
	for range 2000 {
		if numbers = append(numbers, i); len(capacities) == 0 || capacities[len(capacities)-1] != cap(numbers) {
			capacities = append(capacities, cap(numbers))
		}
	}
	fmt.Println(numbers[:4], capacities)

	var closures []func() int
	var pointers []*int
	for i := 0; i < 3; i++ {
		closures, pointers = append(closures, func() int { return i }), append(pointers, &i)
	}
	fmt.Println(closures[0](), closures[2](), *pointers[1], *new(7))

	text := "aé\xff世"
	for i, r := range text {
		fmt.Print(i, ":", r, " ")
	}
	fmt.Println(len(text), text[1], []byte(text[1:3]), string([]rune(text)), string(rune(-1)), text < "b")

	constant, runes := []byte("ab"), []rune("é")
	fmt.Println(constant, cap(constant), runes, cap(runes))
}
