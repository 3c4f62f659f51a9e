package main

func appends(s []int) {
	s = append(s) // WARNING append with no values
	s = append(s, s...)
}

func main() {}
