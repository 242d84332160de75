package drive

import (
	"bufio"
	"os"
	"os/exec"
	"strings"
	"time"
)

// launch starts a program with a home folder of its own, and ends it with the test.
func launch(t Reporter, cmd *exec.Cmd, home string, env ...string) {
	t.Helper()
	cmd.Env = append(os.Environ(), env...)
	for _, name := range []string{"HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"} {
		cmd.Env = append(cmd.Env, name+"="+home)
	}
	if err := cmd.Start(); err != nil {
		t.Fatalf("starting %s: %v", cmd.Path, err)
	}
	t.Cleanup(func() {
		if cmd.Process.Signal(os.Interrupt) != nil { // Windows has no such signal.
			_ = cmd.Process.Kill()
		}
		stubborn := time.AfterFunc(10*time.Second, func() { _ = cmd.Process.Kill() })
		defer stubborn.Stop()
		_ = cmd.Wait() // It was told to end, so its status says nothing.
	})
}

func (p program) command(t Reporter, args ...string) *exec.Cmd {
	t.Helper()
	path, err := p.path()
	if err != nil {
		t.Fatalf("%v", err)
	}
	return exec.Command(path, args...)
}

func newHome(t Reporter) string {
	t.Helper()
	home, err := os.MkdirTemp("", "repsets-browser")
	if err != nil {
		t.Fatalf("%v", err)
	}
	t.Cleanup(func() { os.RemoveAll(home) })
	return home
}

// newDisplay starts an X server that shows nothing, and gives the environment that puts a browser on it.
func newDisplay(t Reporter, home string) []string {
	t.Helper()
	cmd := xvfb.command(t, "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1600x1000x24")
	output, err := cmd.StdoutPipe()
	if err != nil {
		t.Fatalf("%v", err)
	}
	launch(t, cmd, home)
	number, err := bufio.NewReader(output).ReadString('\n')
	if err != nil {
		t.Fatalf("Xvfb names no display: %v", err)
	}
	return []string{"DISPLAY=:" + strings.TrimSpace(number), "GDK_BACKEND=x11", "MOZ_ENABLE_WAYLAND=0", "LIBGL_ALWAYS_SOFTWARE=1"}
}

// persist repeats an attempt until it succeeds, as one must while a program starts.
func persist(t Reporter, what string, attempt func() error) {
	t.Helper()
	for start := time.Now(); ; time.Sleep(100 * time.Millisecond) {
		err := attempt()
		if err == nil {
			return
		}
		if time.Since(start) > patience {
			t.Fatalf("%s: %v", what, err)
		}
	}
}
