package drive

import (
	"fmt"
	"io"
	"net"
	"net/http"
	"strconv"
	"strings"

	"github.com/goccy/go-json"
)

// OpenWebKit starts WebKitGTK's own small browser, and gives its window. It needs Linux.
func OpenWebKit(t Reporter) *Page {
	t.Helper()
	home := newHome(t)
	port, err := freePort()
	if err != nil {
		t.Fatalf("%v", err)
	}
	launch(t, webKit.command(t, "--host=127.0.0.1", "--port="+port), home, newDisplay(t, home)...)
	driver := "http://127.0.0.1:" + port
	persist(t, "connecting to WebKit's driver", func() error {
		_, err := request(http.MethodGet, driver+"/status", "")
		return err
	})

	data, err := request(http.MethodPost, driver+"/session", `{"capabilities": {}}`)
	if err != nil {
		t.Fatalf("starting WebKit: %v", err)
	}
	var started struct {
		ID string `json:"sessionId"`
	}
	if err := json.Unmarshal(data, &started); err != nil {
		t.Fatalf("starting WebKit: %v", err)
	}
	window := driver + "/session/" + started.ID
	t.Cleanup(func() { _, _ = request(http.MethodDelete, window, "") }) // It ends with its display in any case.
	return newWebDriverPage(t, func(c command, parameters string) ([]byte, error) {
		return request(c.method, window+c.path, parameters)
	})
}

func freePort() (string, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	defer listener.Close()
	return strconv.Itoa(listener.Addr().(*net.TCPAddr).Port), nil
}

// request sends a command of WebDriver over HTTP.
func request(method, url, parameters string) ([]byte, error) {
	if method != http.MethodPost {
		parameters = ""
	}
	question, err := http.NewRequest(method, url, strings.NewReader(parameters))
	if err != nil {
		return nil, err
	}
	client := http.Client{Timeout: patience}
	response, err := client.Do(question)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	data, err := io.ReadAll(response.Body)
	if err != nil {
		return nil, err
	}
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("%s: %s", response.Status, data)
	}
	return valueOf(data)
}
