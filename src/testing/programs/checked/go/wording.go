package p

type Point struct{ X int }

func same[T any](t T) T { return t }
func count(int)         {}

func _[T any](err error, a any) *T {
	_ = Point.X      // ERROR "operand for field selector X must be value of type Point"
	_ = err == "EOF" // ERROR "cannot convert" "to type interface{Error() string}"
	_ = err == 0     // ERROR "mismatched types error and untyped int"
	_ = a + "s"      // ERROR "mismatched types any and string"
	_ = a == "s" && a != true
	var _, _ []int = same(1), nil // ERROR "in variable declaration"
	count(same)                   // ERROR "type func[T any](t T) T of same does not match int"
	return &a                     // ERROR "type *T is pointer to type parameter, not type parameter"
}

func mixed() (int, string) { return 0, "" }

var _, _ int = mixed() // ERROR "2nd function result" "as int value in multiple assignment"
