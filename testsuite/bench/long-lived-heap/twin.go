// Allocation: a large store of accounts lives on, while their lists of orders are replaced at random.
package main

import "fmt"

const accounts, replacements = 200000, 1500000

type order struct {
	amount int
	next   *order
}

var seed = 1

func random(bound int) int {
	seed = (seed*1021 + 7) % 2097143
	return seed % bound
}

func orders() (list *order) {
	for i, last := 0, random(16); i <= last; i++ {
		list = &order{i, list}
	}
	return list
}

func total(list *order) (sum int) {
	for ; list != nil; list = list.next {
		sum += list.amount
	}
	return sum
}

func main() {
	store := make([]*order, accounts)
	for i := range store {
		store[i] = orders()
	}
	settled := 0
	for i := 0; i < replacements; i++ {
		account := random(accounts)
		settled += total(store[account])
		store[account] = orders()
	}
	fmt.Println("settled", settled)
}
