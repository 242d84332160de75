package e2e

import (
	"testing"

	"repsets/wasm/internal/drive"
)

const loseContext = `.document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext()`

// isRunning is an expression that holds once the page in a window has drawn.
func isRunning(window string) string { return window + `.document.getElementById("loading").hidden` }

// expectWaiting checks that the page in a window offers to start, and has not done so of its own accord.
func expectWaiting(t *testing.T, p *drive.Page, window string) {
	t.Helper()
	waiting := window + `.document.querySelector("#loading button").checkVisibility()`
	p.Until(waiting)
	p.Frames(30)
	if !drive.Eval[bool](p, waiting+" && !"+window+`.performance.getEntriesByType("resource").some(r => r.name.endsWith(".bin"))`) {
		t.Fatal("the page started unasked")
	}
}

// pressStart clicks the button of a page whose window is at the top left of the tab.
func pressStart(p *drive.Page, window string) {
	p.Click(drive.Eval[drive.Point](p, `(box => ({X: box.x + box.width / 2, Y: box.y + box.height / 2}))(`+
		window+`.document.querySelector("#loading button").getBoundingClientRect())`))
}

func TestAnEmbedStartsWhenSeenOrClicked(t *testing.T) {
	const embed = "frames[0]"
	const scrollToEmbed = `document.querySelector("iframe").scrollIntoView()`
	p := tab(t, drive.Projector)
	p.Visit(site + "manifest.webmanifest") // Any document of the same origin will do.
	p.Do(`document.body.innerHTML = '<iframe width="800" height="480" style="margin:3000px 0;border:0" src="./?compact"></iframe>'`)
	expectWaiting(t, p, embed)
	p.Do(scrollToEmbed)
	p.Until(isRunning(embed))

	// Starting again by itself would take the context of another embed, which would do the same.
	p.Do(embed + loseContext)
	expectWaiting(t, p, embed)
	pressStart(p, embed)
	p.Until(isRunning(embed))

	p.Do("scrollTo(0, 0);" + embed + loseContext)
	expectWaiting(t, p, embed)
	p.Do(scrollToEmbed)
	p.Until(isRunning(embed))
}

func TestATabThatKeepsLosingItsContextStopsReloading(t *testing.T) {
	sandbox := newHost(t, withHeader("Content-Security-Policy", "sandbox allow-scripts")) // It remembers the least.
	p := tab(t, drive.Projector).Load(sandbox.URL + "/index.html")
	p.Do("window.before = true; window" + loseContext)
	p.Until("!window.before && " + isRunning("window"))
	p.Do("Date.now = () => performance.timeOrigin; window" + loseContext) // However slow the machine is, this is soon after.
	expectWaiting(t, p, "window")
	pressStart(p, "window")
	expectAnswer(t, p)
}
