// Encodes shop orders as JSON, decodes them again and totals the sales.
package main

import (
	"encoding/json"
	"fmt"
	"hash/crc32"
	"log"
	"math/rand"
)

type Customer struct {
	Name    string `json:"name"`
	Email   string `json:"email,omitempty"`
	Country string `json:"country"`
}

type Item struct {
	SKU      string  `json:"sku"`
	Quantity int     `json:"quantity"`
	Price    float64 `json:"price"`
}

type Order struct {
	ID       int64    `json:"id"`
	Customer Customer `json:"customer"`
	Items    []Item   `json:"items"`
	Paid     bool     `json:"paid"`
	Note     *string  `json:"note,omitempty"`
}

func (o Order) Total() (sum float64) {
	for _, it := range o.Items {
		sum += it.Price * float64(it.Quantity)
	}
	return sum
}

var countries = []string{"DE", "JP", "BR", "KE"}

func newOrder(r *rand.Rand) Order {
	n := r.Intn(5000)
	o := Order{ID: r.Int63n(1e12), Paid: r.Intn(5) > 0}
	o.Customer = Customer{Name: fmt.Sprint("Customer ", n), Country: countries[n%len(countries)]}
	if n%3 > 0 {
		o.Customer.Email = fmt.Sprintf("c%d@example.com", n)
	}
	if r.Intn(6) == 0 {
		note := "Leave at the \"café\"\nnext door"
		o.Note = &note
	}
	for range 1 + r.Intn(5) {
		o.Items = append(o.Items, Item{fmt.Sprintf("SKU-%04d", r.Intn(2000)), 1 + r.Intn(4), float64(r.Intn(20000)) / 100})
	}
	return o
}

func main() {
	r := rand.New(rand.NewSource(5))
	sales := map[string]float64{}
	var sum uint32
	for range 100 {
		page := make([]Order, 200)
		for i := range page {
			page[i] = newOrder(r)
		}
		data, err := json.Marshal(page)
		if err != nil {
			log.Fatal(err)
		}
		sum = crc32.Update(sum, crc32.IEEETable, data)
		var decoded []Order
		if err := json.Unmarshal(data, &decoded); err != nil {
			log.Fatal(err)
		}
		for _, o := range decoded {
			if o.Paid {
				sales[o.Customer.Country] += o.Total()
			}
		}
	}
	for _, c := range countries {
		fmt.Printf("%s %.2f\n", c, sales[c])
	}
	fmt.Printf("crc %08x\n", sum)
}
