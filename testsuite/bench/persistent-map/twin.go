// Allocation: each insertion copies a path of a search tree, while a few older versions stay alive.
package main

import "fmt"

const keys, insertions, versions = 20000, 500000, 16

type tree struct {
	key, value  int
	left, right *tree
}

func insert(t *tree, key, value int) *tree {
	switch {
	case t == nil:
		return &tree{key, value, nil, nil}
	case key < t.key:
		return &tree{t.key, t.value, insert(t.left, key, value), t.right}
	case key > t.key:
		return &tree{t.key, t.value, t.left, insert(t.right, key, value)}
	default:
		return &tree{key, value, t.left, t.right}
	}
}

func digest(t *tree) int {
	if t == nil {
		return 0
	}
	return (digest(t.left)*31 + t.value + digest(t.right)) % 1000003
}

func main() {
	var latest *tree
	var kept [versions]*tree
	seed := 1
	for i := 1; i <= insertions; i++ {
		seed = (seed*1021 + 7) % 2097143
		latest = insert(latest, seed%keys, i)
		if i%1000 == 0 {
			kept[i/1000%versions] = latest
		}
	}
	for _, version := range kept {
		fmt.Println(digest(version))
	}
}
