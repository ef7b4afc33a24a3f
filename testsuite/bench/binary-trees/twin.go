// Build, walk and drop many complete binary trees beside a long-lived one.
package main

import "fmt"

const minDepth, maxDepth = 4, 18

type tree struct{ left, right *tree }

func build(depth int) *tree {
	if depth == 0 {
		return &tree{}
	}
	return &tree{build(depth - 1), build(depth - 1)}
}

func count(t *tree) int {
	if t.left == nil {
		return 1
	}
	return 1 + count(t.left) + count(t.right)
}

func churn(trees, depth int) {
	nodes := 0
	for i := 0; i < trees; i++ {
		nodes += count(build(depth))
	}
	fmt.Printf("%d of depth %d: %d\n", trees, depth, nodes)
}

func main() {
	churn(1, maxDepth+1)
	longLived := build(maxDepth)
	for depth := minDepth; depth <= maxDepth; depth += 2 {
		churn(1<<(maxDepth-depth+minDepth), depth)
	}
	fmt.Printf("long-lived: %d\n", count(longLived))
}
