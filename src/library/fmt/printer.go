package fmt

import "reflect"

// The flags of a directive. natives.ts has them too.
const (
	minus = 1 << iota
	plus
	sharp
	space
	zero
	fieldNames // %+v
	goSyntax   // %#v
)

// A width or a precision that was not given.
const absent = -1

// A printer collects the output of one call.
type printer struct {
	out                     string
	flags, width, precision int32
	// In Errorf, how often %w has named each operand; otherwise nil.
	wrapCounts []int32
	// While a wrong verb is reported, no method is called.
	reportingVerb  bool
	reportingPanic bool
}

func newPrinter() *printer { return &printer{width: absent, precision: absent} }

func (p *printer) clearDirective() { p.flags, p.width, p.precision = 0, absent, absent }

func (p *printer) has(flag int32) bool { return p.flags&flag != 0 }

func (p *printer) Width() (wid int, ok bool) { return int(max(p.width, 0)), p.width != absent }

func (p *printer) Precision() (prec int, ok bool) {
	return int(max(p.precision, 0)), p.precision != absent
}

func (p *printer) Flag(c int) bool {
	return p.has(flagOf(rune(c))) || c == '+' && p.has(fieldNames) || c == '#' && p.has(goSyntax)
}

func (p *printer) Write(b []byte) (n int, err error) { return p.WriteString(string(b)) }

func (p *printer) WriteString(s string) (n int, err error) {
	p.out += s
	return len(s), nil
}

// These natives lay out one basic value. They report false for a verb that does not suit it.

func flagOf(letter rune) int32

func layOutString(s string, verb rune, flags, width, precision int32) (string, bool)

func layOutInt(i int64, verb rune, flags, width, precision int32) (string, bool)

func layOutUint(i uint64, verb rune, flags, width, precision int32) (string, bool)

func layOutFloat(f float64, bitSize int, verb rune, flags, width, precision int32) (string, bool)

func (p *printer) put(s string, ok bool) bool {
	p.out += s
	return ok
}

func (p *printer) padded(s string) bool { return p.put(layOutString(s, 's', p.flags, p.width, absent)) }

func (p *printer) text(s string, verb rune) bool {
	return p.put(layOutString(s, verb, p.flags, p.width, p.precision))
}

func (p *printer) operand(operand any, verb rune) {
	if operand == nil {
		if verb == 'v' || verb == 'T' {
			p.padded("<nil>")
		} else {
			p.wrongVerb(reflect.Value{}, verb)
		}
		return
	}
	switch basic := operand.(type) {
	case string:
		if p.text(basic, verb) {
			return
		}
	case int:
		if p.put(layOutInt(int64(basic), verb, p.flags, p.width, p.precision)) {
			return
		}
	case float64:
		if p.put(layOutFloat(basic, 64, verb, p.flags, p.width, p.precision)) {
			return
		}
	}
	v := reflect.ValueOf(operand)
	switch held, isValue := operand.(reflect.Value); {
	case verb == 'T':
		p.text(v.Type().String(), 's')
	case verb == 'p':
		if !p.address(v, verb) {
			p.wrongVerb(v, verb)
		}
	case isValue && !held.IsValid():
		p.out += "<invalid reflect.Value>"
	case isValue:
		p.value(held, verb, true)
	case p.has(goSyntax) && verb == 'v' && v.Type() == reflect.TypeOf([]byte{}):
		// As an operand it goes by the name that people write.
		start := len(p.out)
		p.elements(v, verb)
		p.out = p.out[:start] + "[]byte" + p.out[start+len("[]uint8"):]
	default:
		p.value(v, verb, true)
	}
}

func (p *printer) wrongVerb(v reflect.Value, verb rune) {
	p.out += "%!" + string(verb) + "("
	if v.IsValid() {
		p.out += v.Type().String() + "="
		p.reportingVerb = true
		p.value(v, 'v', true)
		p.reportingVerb = false
	} else {
		p.out += "<nil>"
	}
	p.out += ")"
}

// byMethod lets the operand print itself, if it has a method for the verb.
func (p *printer) byMethod(operand any, verb rune) bool {
	if verb == 'w' {
		if _, isError := operand.(error); !isError || p.wrapCounts == nil {
			p.wrongVerb(reflect.ValueOf(operand), verb)
			return true
		}
		verb = 'v'
	}
	method := ""
	if _, ok := operand.(Formatter); ok {
		method = "Format"
	} else if p.has(goSyntax) {
		if _, ok := operand.(GoStringer); ok {
			method = "GoString"
		}
	} else if verb == 'v' || verb == 's' || verb == 'q' || verb == 'x' || verb == 'X' {
		switch operand.(type) {
		case error:
			method = "Error"
		case Stringer:
			method = "String"
		}
	}
	if method != "" {
		p.call(operand, method, verb)
	}
	return method != ""
}

func (p *printer) call(operand any, method string, verb rune) {
	defer func() {
		if cause := recover(); cause != nil {
			p.reportPanic(reflect.ValueOf(operand), method, verb, cause)
		}
	}()
	switch method {
	case "Format":
		operand.(Formatter).Format(p, verb)
	case "GoString":
		p.text(operand.(GoStringer).GoString(), 's')
	case "Error":
		p.text(operand.(error).Error(), verb)
	default:
		p.text(operand.(Stringer).String(), verb)
	}
}

func (p *printer) reportPanic(receiver reflect.Value, method string, verb rune, cause any) {
	if receiver.Kind() == reflect.Pointer && receiver.IsNil() {
		p.out += "<nil>"
		return
	}
	if p.reportingPanic {
		panic(cause)
	}
	report := newPrinter()
	report.reportingPanic = true
	report.operand(cause, 'v')
	p.out += "%!" + string(verb) + "(PANIC=" + method + " method: " + report.out + ")"
}
