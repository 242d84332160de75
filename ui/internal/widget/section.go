package widget

// section is where a part of the screen lay in the frame that last drew it.
type section struct {
	ops, regions [2]int
	// restless says that it was moving, or had a menu open.
	restless bool
}

// Section calls draw, which must add nothing but ops and regions. In a frame
// that only moves animations on, a section that had none is copied from the frame before.
func (u *UI) Section(id string, draw func()) {
	if u.magnified { // The frame before holds its ops already enlarged.
		draw()
		return
	}
	now := section{ops: [2]int{len(u.ops)}, regions: [2]int{len(u.regions)}}
	if before, ok := u.sections[id]; ok && u.onlyMoving && !before.restless {
		u.ops = append(u.ops, u.lastOps[before.ops[0]:before.ops[1]]...)
		u.regions = append(u.regions, u.lastRegions[before.regions[0]:before.regions[1]]...)
	} else {
		outer, overlays := u.animating, len(u.overlays)
		u.animating = false
		draw()
		now.restless, u.animating = u.animating || len(u.overlays) > overlays, u.animating || outer
	}
	now.ops[1], now.regions[1] = len(u.ops), len(u.regions)
	u.sections[id] = now
}

// Inert calls draw, and leaves what that adds with nothing to press. It can still be pointed at and scrolled.
func (u *UI) Inert(draw func()) {
	first := len(u.regions)
	draw()
	for i := first; i < len(u.regions); i++ {
		r := &u.regions[i]
		if r.Role != "" && (r.Click != nil || r.Gesture != nil) {
			r.Disabled = true
			r.Tip = ""
		}
		if r.Role != "" && r.Role != "group" {
			r.TabStop = false
		}
	}
}
