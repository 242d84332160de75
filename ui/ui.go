//go:build js && wasm

// Package ui is the ebiten application. State and behaviour are in
// internal/app, and what the screen looks like is in internal/view; neither
// knows ebiten.
package ui

import (
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"repsets/ui/host"
	"repsets/ui/internal/render"
	"repsets/ui/internal/view"
	"repsets/ui/internal/widget"
)

// Run shows the application until the page goes away.
func Run(h host.Host) error {
	ebiten.SetTPS(ebiten.SyncWithFPS)
	ebiten.SetScreenClearedEveryFrame(false)
	g := &game{window: h.Window, screen: view.New(h, time.Now), renderer: render.New(h.Window.Glyph)}
	// The page hands ebiten its size in device pixels; see boot.js.
	return ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{DisableHiDPI: true, InitUnfocused: true})
}

type game struct {
	window   host.Window
	screen   *view.Screen
	renderer *render.Renderer

	frame widget.Frame
	stale bool // the canvas does not show frame
	spent time.Duration
	size  [2]int
}

func (g *game) Update() error {
	start := time.Now()
	growStack(0)
	var fresh bool
	g.frame, fresh = g.screen.Frame()
	g.stale, g.spent = g.stale || fresh, time.Since(start)
	return nil
}

// growStack makes room in one step. Each frame runs on a new goroutine, whose stack would otherwise be copied again and again as the views nest.
//
//go:noinline
func growStack(i int) byte {
	var room [48 << 10]byte
	room[i] = 1
	return room[len(room)-1-i]
}

func (g *game) Draw(canvas *ebiten.Image) {
	if !g.stale {
		return
	}
	start := time.Now()
	g.renderer.Draw(canvas, g.frame, g.window.Viewport().Scale)
	g.stale = false
	g.window.Measure((g.spent + time.Since(start)).Seconds() * 1000)
}

func (g *game) Layout(w, h int) (int, int) {
	if size := [2]int{w, h}; size != g.size {
		g.size, g.stale = size, true
	}
	return max(w, 1), max(h, 1)
}
