// Merges a stream of JSON overrides into a default configuration and flattens each result.
package main

import (
	"encoding/json"
	"fmt"
	"io"
	"log"
	"strconv"
	"strings"
)

const defaults = `{
	"name": "service", "replicas": 1, "debug": true,
	"http": {"port": 8080, "timeouts": {"read": 2.5, "write": 10}},
	"database": {"host": "localhost", "pool": {"min": 1, "max": 8}},
	"features": ["metrics", "tracing"]
}`

type object = map[string]any

func merge(dst, patch object) {
	for key, value := range patch {
		sub, isObject := value.(object)
		old, wasObject := dst[key].(object)
		switch {
		case value == nil:
			delete(dst, key)
		case isObject && wasObject:
			merge(old, sub)
		default:
			dst[key] = value
		}
	}
}

func walk(path string, v any, visit func(path string, leaf any)) {
	switch v := v.(type) {
	case object:
		for key, child := range v {
			walk(path+"."+key, child, visit)
		}
	case []any:
		for i, child := range v {
			walk(path+"["+strconv.Itoa(i)+"]", child, visit)
		}
	default:
		visit(path, v)
	}
}

func overrides(n int) io.Reader {
	var sb strings.Builder
	for i := range n {
		fmt.Fprintf(&sb, `{"name": "svc-%d", "replicas": %d, "debug": %s, "http": {"timeouts": {"read": %d.5}},`,
			i, i%7+1, []string{"null", "false", "true"}[i%3], i%30)
		fmt.Fprintf(&sb, `"database": {"pool": {"max": %d}}, "labels": {"team-%d": ["a", "b"]}}`+"\n", i%64, i%40)
	}
	return strings.NewReader(sb.String())
}

func main() {
	dec := json.NewDecoder(overrides(6000))
	paths := map[string]int{}
	total, size := 0.0, 0
	for dec.More() {
		var config, patch object
		if err := json.Unmarshal([]byte(defaults), &config); err != nil {
			log.Fatal(err)
		}
		if err := dec.Decode(&patch); err != nil {
			log.Fatal(err)
		}
		merge(config, patch)
		walk("$", config, func(path string, leaf any) {
			paths[path]++
			if n, ok := leaf.(float64); ok {
				total += n
			}
		})
		out, err := json.MarshalIndent(config, "", "  ")
		if err != nil {
			log.Fatal(err)
		}
		size += len(out)
	}
	fmt.Println(len(paths), "paths,", paths["$.debug"], "configurations keep debug")
	fmt.Printf("numbers add up to %.1f, %d bytes written\n", total, size)
}
