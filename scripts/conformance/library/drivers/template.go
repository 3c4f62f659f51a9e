// The package text/template.
package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing/fstest"
	"text/template"
	"time"
)

type person struct {
	Name   string
	Age    int
	Tags   []string
	Boss   *person
	Extra  map[string]any
	Born   time.Time
	Half   func(float64) float64
	hidden int
}

func (p person) Greet(word string) string { return word + ", " + p.Name }
func (p *person) Older() int              { return p.Age + 1 }
func (p person) Fail() (int, error)       { return 0, errors.New("failed") }

var functions = template.FuncMap{
	"upper": strings.ToUpper, "join": strings.Join, "add": func(a, b int) int { return a + b },
	"each": slices.Values[[]string], "boom": func() int { panic("boom") },
}

var sources = []string{
	`a {{- .Name -}} b {{/* c */}} {{- /* d */ -}} e {{-3}} {{.Age | printf "%03d"}} {{"x" | upper | len}}`,
	`{{range $i, $t := .Tags}}{{if $i}}, {{end}}{{$t}}{{$.Age}}{{else}}none{{end}}`,
	`{{range $k, $v := .Extra}}{{$k}}={{$v}};{{end}}{{range 5}}{{if eq . 1}}{{continue}}{{else if gt . 2}}{{break}}{{end}}{{.}}{{end}}`,
	`{{with .Boss}}{{.Name}}{{else with .Age}}{{.}}{{else}}-{{end}} {{range each .Tags}}{{.}}{{end}}`,
	`{{define "row"}}<{{.}}>{{end}}{{template "row" .Age}}{{template "row"}}{{block "b" .Name}}[{{.}}]{{end}}`,
	`{{$n := 0}}{{range .Tags}}{{$n = add $n 2}}{{end}}{{$n}} {{(index .Extra "m").k}} {{.Extra.absent}} {{.Extra.m.k}}`,
	`{{.Greet "Hi"}} {{"Yo" | .Greet}} {{.Born.Format "2006"}} {{.Born.UTC.Year}} {{call .Half 3.0}} {{join .Tags "+"}} {{call .Half 3}}`,
	`{{and 1 0 boom}} {{or 0 "" .Name}} {{not .Tags}} {{eq .Age 1 30}} {{ne "a" "b"}} {{le 1.5 2.0}} {{ge .Age 30}} {{eq .Boss nil}}`,
	"{{slice .Name 1}} {{slice .Tags 0 1}} {{index .Name 0}} {{'a'}} {{1e3}} {{0x10}} {{2i}} {{true}} {{`r}}`}} {{print 1 2 nil}} {{println}}",
	`{{html "<a href='x'>&\""}} {{js "<'é\n=\\"}} {{urlquery "a b&é"}} {{.Tags}} {{.Extra}} {{.Born}}`,
	`{{.Older}}`, `{{.Nope}}`, "\n {{.hidden}}", `{{.Boss.Name}}`, `{{.Boss.Boss}}`, `x{{.Fail}}`, `{{boom}}`, `{{.Name 1}}`, `{{.Greet}}`, `{{.Greet 1}}`,
	`{{upper .Age}}`, `{{add 1 "x"}}`, `{{index .Tags 9}}`, `{{len 3}}`, `{{lt 1 "a"}}`, `{{eq 1 1.5}}`, `{{template "absent"}}`, `{{range .Name}}{{end}}`, `{{nil}}`, `{{1 2}}`,
	`{{`, `{{}}`, `{{.Name`, `{{if .}}`, `{{end}}`, `{{else}}`, `{{if}}{{end}}`, `{{nope}}`, "\n{{$x}}", `{{"a}}`, `{{(1}}`, `{{break}}`, `{{/* x`, `{{.Name}`, `{{1x}}`, `{{1 | 2}}`, `{{1 | }}`, ``, `{{.Half}}`,
}

func main() {
	ann := person{Name: "Ann", Age: 30, Tags: []string{"a", "b"}, Extra: map[string]any{"z": 1.5, "m": map[string]int{"k": 4}}, Half: func(x float64) float64 { return x / 2 }}
	bob := ann
	bob.Name, bob.Boss = "Bob", &ann
	for _, source := range sources {
		t, err := template.New("t").Funcs(functions).Parse(source)
		if err != nil {
			show("Parse", source, err)
			continue
		}
		for _, data := range []any{ann, &bob} {
			var out strings.Builder
			show("Execute", t.Execute(&out, data), out.String())
		}
	}
	for _, option := range []string{"default", "zero", "error"} {
		for _, data := range []any{nil, map[string]int{}, map[string]any{"a": nil}, 3} {
			var out strings.Builder
			t := template.Must(template.New("o").Delims("<", ">").Option("missingkey=" + option).Parse(`<define "d"><.a><end>`))
			show(option, template.Must(t.Clone()).ExecuteTemplate(&out, "d", data), out.String(), t.Lookup("d").Name(), len(t.Templates()))
		}
	}
	empty := template.New("e")
	show("empty", empty.Execute(nil, nil), empty.ExecuteTemplate(nil, "x", nil), fmt.Sprint(empty.Lookup("x")), empty.DefinedTemplates())
	for range 2 {
		show("blank again", template.Must(empty.New("blank").Parse("")).Execute(nil, nil), empty.DefinedTemplates())
	}
	sendOnly := template.Must(empty.Parse("{{range .}}{{end}}")).Execute(nil, make(chan<- int))
	show("send-only", strings.Split(sendOnly.Error(), "0x")[0])
	for _, functions := range []template.FuncMap{{"": fmt.Sprint}, {"1a": fmt.Sprint}, {"٣": fmt.Sprint}, {"é_1": fmt.Sprint}, {"a": 1}, {"a": nil}, {"a": func() {}}, {"a": strings.CutPrefix}} {
		panics("Funcs", func() { empty.Funcs(functions) })
	}
	panics("Funcs", func() { empty.Funcs(template.FuncMap{"a-b": strings.ToUpper}) })
	parseFiles()
}

func parseFiles() {
	files := fstest.MapFS{"dir/a.txt": {Data: []byte(`a{{template "b.txt"}}`)}, "dir/b.txt": {Data: []byte("b")}, "broken": {Data: []byte("{{")}}
	for _, patterns := range [][]string{nil, {"*/*"}, {"dir/a.txt"}, {"dir/b*", "dir/a*"}, {"broken"}, {"absent"}, {"["}} {
		t, err := template.ParseFS(files, patterns...)
		if show("ParseFS", patterns, err); err == nil {
			var out strings.Builder
			show("parsed", t.Name(), t.Execute(&out, nil), out.String())
		}
	}
	show("absent", all(template.ParseFiles("absent")), all(template.ParseGlob("absent*")))
}
