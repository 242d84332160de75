package inputs

import (
	"bytes"
	"fmt"
	"io"
)

// Format writes large graphs as text, past any limit and without holding them.
type Format struct {
	Name      string
	MostEdges int  // that fit in 64 MB beside 200,000 vertices
	Counted   bool // its header gives the counts
	Twice     bool // it may list each edge at both ends, so that the limit lies twice as far

	start, vertex, between, edge, end string
	separator                         string // between two vertices or two edges
}

// Formats lists the formats whose files grow with the edges.
func Formats() []Format {
	return []Format{
		{Name: "edges", MostEdges: 2_000_000, edge: "%d %d 2.5\n"},
		{Name: "csv with names", MostEdges: 2_000_000, start: "source,target,weight\n", edge: "%dp,%dp,7\n"},
		{Name: "arrows", MostEdges: 2_000_000, edge: "v%d-v%d 3\n"},
		{Name: "lists", MostEdges: 2_000_000, Twice: true, edge: "%d: %d\n"},
		{Name: "code", MostEdges: 2_000_000, start: "[", edge: "(%d, %d),\n", end: "]\n"},
		{Name: "markdown", MostEdges: 2_000_000, start: "|from|to|\n|-|-|\n", edge: "|%d|%d|\n"},
		{Name: "mermaid", MostEdges: 2_000_000, start: "graph TD\n", edge: "n%d --- n%d\n"},
		{Name: "sif", MostEdges: 2_000_000, edge: "%d pp %d\n"},
		{Name: "counted", MostEdges: 2_000_000, Counted: true, start: "%d %d\n", edge: "%d %d\n"},
		{Name: "pajek", MostEdges: 2_000_000, Counted: true, start: "*Vertices %d\n%% %d edges\n*Edges\n", edge: "%d %d\n"},
		{Name: "mtx", MostEdges: 2_000_000, Counted: true, start: "%%%%MatrixMarket matrix coordinate pattern symmetric\n%[1]d %[1]d %[2]d\n", edge: "%d %d\n"},
		{
			Name: "gexf", MostEdges: 1_500_000, start: "<gexf><graph><nodes>\n", vertex: "<node id=\"%d\"/>\n", between: "</nodes><edges>\n",
			edge: "<edge source=\"%d\" target=\"%d\"/>\n", end: "</edges></graph></gexf>\n",
		},
		{Name: "gr", MostEdges: 2_000_000, Counted: true, start: "p tw %d %d\n", edge: "%d %d\n"},
		{Name: "dot", MostEdges: 2_000_000, start: "graph {\n", edge: "n%d -- n%d;\n", end: "}\n"},
		{Name: "gml", MostEdges: 1_600_000, start: "graph [\n", vertex: "node [ id %d ]\n", edge: "edge [source %d target %d]\n", end: "]\n"},
		{
			Name: "json", MostEdges: 1_800_000, start: `{"nodes":[`, vertex: `{"id":%d}`, between: `],"edges":[`,
			edge: `{"source":%d,"target":%d}`, end: "]}\n", separator: ",",
		},
		{
			Name: "graphml", MostEdges: 1_500_000, start: "<graphml><graph edgedefault=\"undirected\">\n", vertex: "<node id=\"%d\"/>\n",
			edge: "<edge source=\"%d\" target=\"%d\"/>\n", end: "</graph></graphml>\n",
		},
	}
}

// stride is a prime that scatters the vertices, as a real file does.
const stride = 7919

// Write writes a graph of n vertices and m ≥ n edges, all different while m ≤ n²/4.
// With extra, one more vertex comes as late as the format allows.
func (f Format) Write(w io.Writer, n, m int, extra bool) error {
	if f.Counted {
		f.start = fmt.Sprintf(f.start, n, m)
	}
	if extra && f.between != "" {
		f.between, extra = f.separator+fmt.Sprintf(f.vertex, n+1)+f.between, false
	}
	f.begin(w, n)
	for i := range m {
		u := int64(i % n)
		v := u + 1 + int64(i/n)*int64(max(n/(2*(m/n+1)), 1))
		f.item(w, i, f.edge, u*stride%int64(n)+1, v*stride%int64(n)+1)
	}
	if extra && f.vertex != "" {
		f.item(w, n, f.vertex, n+1)
	} else if extra {
		f.item(w, m, f.edge, 1, n+1)
	}
	_, err := io.WriteString(w, f.end)
	return err
}

// Dense writes m edges among so few vertices that the file stays under 64 MB.
func (f Format) Dense(w io.Writer, m int) error {
	const n = 9
	if f.Twice {
		m *= 2
	}
	f.begin(w, n)
	for i := range m {
		f.item(w, i, f.edge, i%n+1, (i+1)%n+1)
	}
	_, err := io.WriteString(w, f.end)
	return err
}

// begin and item leave errors to the last write, as a bufio.Writer allows.
func (f Format) begin(w io.Writer, n int) {
	fmt.Fprint(w, f.start)
	for v := 0; v < n && f.vertex != ""; v++ {
		f.item(w, v, f.vertex, v+1)
	}
	fmt.Fprint(w, f.between)
}

func (f Format) item(w io.Writer, i int, format string, numbers ...any) {
	if i > 0 {
		fmt.Fprint(w, f.separator)
	}
	fmt.Fprintf(w, format, numbers...)
}

// Matrix writes an adjacency matrix of n rows whose ones, at most n(n−1)/2 of them, are spread over all the rows.
func Matrix(w io.Writer, n, ones int) error {
	for u := range n {
		row := bytes.Repeat([]byte("0 "), n)
		for i := range (ones + u) / n {
			row[2*((u+1+i)%n)] = '1'
		}
		row[len(row)-1] = '\n'
		if _, err := w.Write(row); err != nil {
			return err
		}
	}
	return nil
}
