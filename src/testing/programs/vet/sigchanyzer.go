package main

import (
	"os"
	"os/signal"
)

func signals() {
	c := make(chan os.Signal)
	signal.Notify(c, os.Interrupt) // WARNING misuse of unbuffered os.Signal channel as argument to signal.Notify
	var d = make(chan os.Signal)
	signal.Notify(d) // WARNING misuse of unbuffered os.Signal channel as argument to signal.Notify
	e := make(chan os.Signal, 1)
	signal.Notify(e)
	z := make(chan os.Signal, 0)
	signal.Notify(z)
	signal.Notify(make(chan os.Signal))
	var late chan os.Signal
	late = make(chan os.Signal)
	signal.Notify(late)
}

func main() {}
