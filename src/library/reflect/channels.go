package reflect

import "internal/rt"

func MakeChan(typ Type, buffer int) Value {
	switch {
	case typ.Kind() != Chan:
		panic("reflect.MakeChan of non-chan type")
	case buffer < 0:
		panic("reflect.MakeChan: negative buffer size")
	case typ.ChanDir() != BothDir:
		panic("reflect.MakeChan: unidirectional channel type")
	}
	return Value{typ.common(), makeChan(elementOf(typ.common()), buffer), 0}
}

func (v Value) channel(dir ChanDir, method, misuse string) chan raw {
	v.require(Chan, method)
	if v.requireExported(method); directionOf(v.typ)&dir == 0 {
		panic(misuse)
	}
	return asChan(v.get())
}

func (v Value) receiver(method string) chan raw {
	return v.channel(RecvDir, method, "reflect: recv on send-only channel")
}

func (v Value) sender(x Value, method string) (chan raw, raw) {
	channel := v.channel(SendDir, method, "reflect: send on recv-only channel")
	x.requireExported(method)
	return channel, x.assignedTo(elementOf(v.typ), "reflect.Value.Send")
}

func (v Value) Close() {
	close(v.channel(SendDir, "Close", "reflect: close of receive-only channel"))
}

func (v Value) Recv() (x Value, ok bool) {
	data, ok := <-v.receiver("Recv")
	return Value{elementOf(v.typ), data, 0}, ok
}

func (v Value) TryRecv() (x Value, ok bool) {
	select {
	case data, ok := <-v.receiver("TryRecv"):
		return Value{elementOf(v.typ), data, 0}, ok
	default:
		return Value{}, false
	}
}

func (v Value) Send(x Value) {
	channel, data := v.sender(x, "Send")
	channel <- data
}

func (v Value) TrySend(x Value) bool {
	channel, data := v.sender(x, "TrySend")
	select {
	case channel <- data:
		return true
	default:
		return false
	}
}

type SelectDir int

const (
	SelectSend SelectDir = iota + 1
	SelectRecv
	SelectDefault
)

type SelectCase struct {
	Dir  SelectDir
	Chan Value
	Send Value
}

func Select(cases []SelectCase) (chosen int, recv Value, recvOK bool) {
	if len(cases) > 1<<16 {
		panic("reflect.Select: too many cases (max 65536)")
	}
	channels, values, sends := make([]raw, len(cases)), make([]raw, len(cases)), make([]bool, len(cases))
	fallback := -1
	for i, c := range cases {
		switch {
		case c.Dir < SelectSend || c.Dir > SelectDefault:
			panic("reflect.Select: invalid Dir")
		case c.Dir == SelectDefault && fallback >= 0:
			panic("reflect.Select: multiple default cases")
		case c.Dir == SelectDefault:
			fallback = i
		case c.Chan.typ == nil:
		case c.Dir == SelectSend:
			channel, data := c.Chan.sender(c.Send, "Select")
			channels[i], values[i], sends[i] = rawOf(channel), data, true
		default:
			channels[i] = rawOf(c.Chan.receiver("Select"))
		}
	}
	if rt.Preempt(); !startSelect(channels, values, sends, fallback < 0) {
		rt.Park("select")
	}
	chosen, data, ok := selected()
	if chosen < 0 {
		return fallback, Value{}, false
	}
	if sends[chosen] {
		return chosen, Value{}, false
	}
	return chosen, Value{elementOf(cases[chosen].Chan.typ), data, 0}, ok
}
