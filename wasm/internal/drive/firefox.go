package drive

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/goccy/go-json"
)

// firefoxPreferences pick a free port, allow WebGL in software, and keep Firefox off the network.
const firefoxPreferences = `
user_pref("marionette.port", 0);
user_pref("webgl.force-enabled", true);
user_pref("ui.prefersReducedMotion", 1);
user_pref("network.dns.disabled", true);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
`

// OpenFirefox starts Firefox with a new profile, and gives its window.
func OpenFirefox(t Reporter) *Page {
	t.Helper()
	home := newHome(t)
	if err := os.WriteFile(filepath.Join(home, "user.js"), []byte(firefoxPreferences), 0o600); err != nil {
		t.Fatalf("%v", err)
	}
	env := []string{"MOZ_HEADLESS=1"}
	if runtime.GOOS == "linux" { // There it has WebGL only with a display.
		env = newDisplay(t, home)
	}
	launch(t, firefox.command(t, "--marionette", "--no-remote", "--profile", home), home, env...)

	var m marionette
	persist(t, "connecting to Firefox", func() error {
		port, err := os.ReadFile(filepath.Join(home, "MarionetteActivePort"))
		if err != nil {
			return err
		}
		m.conn, err = net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
		return err
	})
	t.Cleanup(func() { m.conn.Close() })
	m.reader = bufio.NewReader(m.conn)
	if _, err := m.receive(); err != nil {
		t.Fatalf("Firefox sends no greeting: %v", err)
	}
	if _, err := m.send(command{name: "NewSession"}, "{}"); err != nil {
		t.Fatalf("%v", err)
	}
	return newWebDriverPage(t, m.send)
}

// marionette is Firefox's own form of WebDriver, which needs no geckodriver; Debian has none.
// Each message is its length, a colon and JSON.
type marionette struct {
	conn   net.Conn
	reader *bufio.Reader
	sent   int
}

func (m *marionette) receive() ([]byte, error) {
	if err := m.conn.SetReadDeadline(time.Now().Add(patience)); err != nil {
		return nil, err
	}
	var length int
	if _, err := fmt.Fscanf(m.reader, "%d:", &length); err != nil {
		return nil, err
	}
	message := make([]byte, length)
	_, err := io.ReadFull(m.reader, message)
	return message, err
}

func (m *marionette) send(c command, parameters string) ([]byte, error) {
	m.sent++
	message := fmt.Sprintf(`[0, %d, "WebDriver:%s", %s]`, m.sent, c.name, parameters)
	if _, err := fmt.Fprintf(m.conn, "%d:%s", len(message), message); err != nil {
		return nil, err
	}
	data, err := m.receive()
	if err != nil {
		return nil, err
	}
	var reply [4]json.RawMessage // These are its kind, its number, an error and a result.
	if err := json.Unmarshal(data, &reply); err != nil {
		return nil, err
	}
	if fault := string(reply[2]); strings.HasPrefix(fault, "{") {
		return nil, errors.New(fault)
	}
	return valueOf(reply[3])
}
