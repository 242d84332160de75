// Package wander has only tests. They are state machines that use the page as nobody
// planned: they take any control in any order, double-click, reload, go back and open
// a second tab. They know the page only by its mirror, its links and its files.
//
// The seed is fixed. To search further, run
//
//	go test ./ui/internal/wander -rapid.seed=0 -rapid.checks=500
package wander
