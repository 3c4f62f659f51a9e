package main

import (
	"net/http"
)

func responses(c *http.Client, v http.Client) {
	a, err := http.Get("")
	defer a.Body.Close() // WARNING using a before checking for errors
	b, err := c.Do(nil)
	defer b.Body.Close() // WARNING using b before checking for errors
	d, err := c.Do(nil)
	if err != nil {
		return
	}
	defer d.Body.Close()
	e, _ := v.Head("")
	defer e.Body.Close() // WARNING using e before checking for errors
	f, _ := own()
	defer f.Body.Close()
	g, _ := http.DefaultClient.Get("")
	defer func() { g.Body.Close() }()
	h, _ := http.DefaultTransport.RoundTrip(nil)
	defer h.Body.Close()
}

func own() (*http.Response, error) { return nil, nil }

func main() {}
