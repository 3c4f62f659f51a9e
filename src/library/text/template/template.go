// Package template makes text from templates and data.
package template

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"reflect"
	"slices"
	"strings"
)

type FuncMap map[string]any

type Template struct {
	name        string
	left, right string
	body        *body
	family      *family
}

// A family is what associated templates share.
type family struct {
	members    map[string]*Template
	functions  FuncMap
	missingKey string
}

func New(name string) *Template {
	return &Template{name: name, family: &family{members: map[string]*Template{}, functions: FuncMap{}}}
}

func Must(t *Template, err error) *Template {
	if err != nil {
		panic(err)
	}
	return t
}

func (t *Template) Name() string                 { return t.name }
func (t *Template) Lookup(name string) *Template { return t.family.members[name] }
func (t *Template) Templates() []*Template       { return slices.Collect(maps.Values(t.family.members)) }

func (t *Template) DefinedTemplates() string {
	if len(t.family.members) == 0 {
		return ""
	}
	names := slices.Sorted(maps.Keys(t.family.members))
	for i, name := range names {
		names[i] = fmt.Sprintf("%q", name)
	}
	return "; defined templates are: " + strings.Join(names, ", ")
}

func (t *Template) New(name string) *Template {
	return &Template{name: name, left: t.left, right: t.right, family: t.family}
}

func (t *Template) Delims(left, right string) *Template {
	t.left, t.right = left, right
	return t
}

// Funcs takes the whole map or none of it.
func (t *Template) Funcs(funcMap FuncMap) *Template {
	if objections := funcMap.objections(); len(objections) > 0 {
		panic(objections[slices.Min(slices.Collect(maps.Keys(objections)))])
	}
	maps.Copy(t.family.functions, funcMap)
	return t
}

// objections says, by name, why an action could not call an entry.
func (m FuncMap) objections() map[string]any {
	found := map[string]any{}
	for name, f := range m {
		switch t := reflect.TypeOf(f); {
		case !readsAsName(name):
			found[name] = fmt.Errorf("function name %q is not a valid identifier", name)
		case t == nil || t.Kind() != reflect.Func:
			found[name] = "value for " + name + " not a function"
		case checkResults(name, t) != nil:
			found[name] = checkResults(name, t)
		}
	}
	return found
}

func (t *Template) Option(opt ...string) *Template {
	for _, option := range opt {
		value, ok := strings.CutPrefix(option, "missingkey=")
		if !ok || !slices.Contains([]string{"default", "invalid", "zero", "error"}, value) {
			panic("unrecognized option: " + option)
		}
		t.family.missingKey = value
	}
	return t
}

func (t *Template) Clone() (*Template, error) {
	clone := *t
	clone.family = &family{map[string]*Template{}, maps.Clone(t.family.functions), t.family.missingKey}
	for name, member := range t.family.members {
		clone.define(name, member.body)
	}
	return &clone, nil
}

// member is the template that text of that name is parsed into.
func (t *Template) member(name string) *Template {
	if name == t.name {
		return t
	}
	return t.New(name)
}

// define keeps an earlier definition when the new one is blank.
func (t *Template) define(name string, b *body) {
	member := t.member(name)
	if t.Lookup(name) == nil || !b.isBlank() {
		member.body, t.family.members[name] = b, member
	} else if member.body == nil {
		member.body = b
	}
}

func (t *Template) Parse(text string) (*Template, error) {
	p := &parser{
		origin:    origin{t.name, text},
		left:      cmp.Or(t.left, "{{"),
		right:     cmp.Or(t.right, "}}"),
		functions: t.family.functions,
		bodies:    map[string]*body{},
	}
	if err := attempt(p.parse); err != nil {
		return nil, err
	}
	for name, b := range p.bodies {
		t.define(name, b)
	}
	return t, nil
}

type ExecError struct {
	Name string
	Err  error
}

func (e ExecError) Error() string { return e.Err.Error() }
func (e ExecError) Unwrap() error { return e.Err }

func (t *Template) Execute(wr io.Writer, data any) error {
	if t.body == nil {
		return ExecError{t.name, fmt.Errorf("template: %s: %[1]q is an incomplete or empty template", t.name)}
	}
	dot, ok := data.(reflect.Value)
	if !ok {
		dot = reflect.ValueOf(data)
	}
	return attempt(func() { execute(t, wr, dot, 0) })
}

func (t *Template) ExecuteTemplate(wr io.Writer, name string, data any) error {
	if member := t.Lookup(name); member != nil {
		return member.Execute(wr, data)
	}
	return fmt.Errorf("template: no template %q associated with template %q", name, t.name)
}

// A failure unwinds the parser or an execution.
type failure struct{ err error }

func attempt(work func()) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case failure:
			err = cause.err
		default:
			panic(cause)
		}
	}()
	work()
	return nil
}
