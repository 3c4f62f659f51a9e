// Summarises a web server's access log with regular expressions.
package main

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"maps"
	"math/rand"
	"regexp"
	"slices"
	"strconv"
)

var (
	linePattern = regexp.MustCompile(`^(\S+) \[(\d\d):\d\d:\d\d\] "([A-Z]+) ([^ "]+)" (\d{3}) (\d+)$`)
	idPattern   = regexp.MustCompile(`/\d+`)
)

type Route struct {
	Hits, Errors, Bytes int
	Clients             map[string]bool
}

func writeLog(w io.Writer, lines int) {
	r := rand.New(rand.NewSource(2024))
	paths := []string{"/users/%d", "/users/%d/orders", "/items/%d", "/items/%d/reviews"}
	methods := []string{"GET", "GET", "POST", "DELETE"}
	codes := []int{200, 200, 200, 201, 304, 404, 500}
	for i := range lines {
		if r.Intn(100) == 0 {
			fmt.Fprintln(w, "-- connection reset --")
			continue
		}
		path := fmt.Sprintf(paths[r.Intn(len(paths))], r.Intn(9000))
		fmt.Fprintf(w, "10.0.%d.%d [%02d:%02d:%02d] \"%s %s\" %d %d\n",
			r.Intn(16), r.Intn(256), i/3600%24, i/60%60, i%60,
			methods[r.Intn(len(methods))], path, codes[r.Intn(len(codes))], r.Intn(20000))
	}
}

func main() {
	var buf bytes.Buffer
	writeLog(&buf, 60_000)

	routes := map[string]*Route{}
	skipped := 0
	for sc := bufio.NewScanner(&buf); sc.Scan(); {
		m := linePattern.FindStringSubmatch(sc.Text())
		if m == nil {
			skipped++
			continue
		}
		name := idPattern.ReplaceAllString(m[4], "/:id")
		route := routes[name]
		if route == nil {
			route = &Route{Clients: map[string]bool{}}
			routes[name] = route
		}
		status, _ := strconv.Atoi(m[5])
		size, _ := strconv.Atoi(m[6])
		route.Hits++
		route.Bytes += size
		route.Clients[m[1]] = true
		if status >= 400 {
			route.Errors++
		}
	}
	for _, name := range slices.Sorted(maps.Keys(routes)) {
		r := routes[name]
		fmt.Printf("%-20s %d hits, %d errors, %d bytes, %d clients\n", name, r.Hits, r.Errors, r.Bytes, len(r.Clients))
	}
	fmt.Println(skipped, "lines skipped")
}
