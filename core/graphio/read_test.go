package graphio

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
)

// show writes a file on one line: its format, labels and edges, and then whatever else it has.
func show(f *File) string {
	g, arrow := f.Graph, "-"
	if g.Directed {
		arrow = ">"
	}
	text := f.Format + " " + strings.Join(g.Labels, "|")
	for _, e := range g.Edges {
		if text += " " + g.Labels[e.U] + arrow + g.Labels[e.V]; g.Weighted() {
			text += ":" + e.W.String()
		}
	}
	if f.Terminals != nil {
		text += fmt.Sprint(" terminals", g.Names(f.Terminals))
	}
	if f.Positions != nil {
		text += fmt.Sprint(" at", f.Positions)
	}
	if f.Decomposition != nil {
		text += fmt.Sprint(" td", *f.Decomposition)
	}
	return text
}

type readCase struct {
	name, text, want string
	notice           string // part of a notice; empty if there must be none
	opt              Options
}

func tableCases() []readCase {
	const abc = " a|b|c a-b:1.5 b-c:2"
	return []readCase{
		{name: "plain", text: "a b 1.5\nb c 2", want: "edges" + abc},
		{name: "comments", text: "# roads\n\n a  b\t1.5 # first\n% more\nb c 2\n\n", want: "edges" + abc},
		{name: "some weights", text: "a b\nb c 2\n", want: "edges a|b|c a-b:1 b-c:2", notice: "weight 1 to 1 edge"},
		{name: "letters that look like keywords", text: "u v\nc u\np c\ns t", want: "edges u|v|c|p|s|t u-v c-u p-c s-t"},
		{name: "c and p first", text: "c a 1\np b 2", want: "edges c|a|p|b c-a:1 p-b:2"},
		{name: "quoted", text: `"New York" "say ""hi""" 3`, want: `edges New York|say "hi" New York-say "hi":3`},
		{name: "arrows", text: "a -> b 2\nb -> c", want: "edges a|b|c a>b:2 b>c:1", notice: "had none"},
		{name: "NetworkX", text: "a b {'weight': 1.5, 'k': 1}\nb c {'weight': 2}\n", want: "edges" + abc},
		{name: "SNAP", text: "# Directed graph (each pair once)\n0\t1\n1\t2\n2\t5\n", want: "tsv 0|1|2|5 0>1 1>2 2>5"},
		{name: "told directed", text: "a b\nb a\nb c", want: "edges a|b|c a>b b>a b>c", opt: Options{Directed: true}},
		{name: "loop", text: "a a\na b\nb c", want: "edges a|b|c a-b b-c", notice: "dropped 1 loop"},
		{name: "parallel", text: "a b 3\nb a 2", want: "edges a|b a-b:2", notice: "merged 1 parallel edge"},
		{name: "rounded", text: "a b 0.12345678951", want: "edges a|b a-b:0.12345679", notice: "rounded 1 weight"},
		{name: "counts", text: "3 2\n1 2 5\n2 3 6", want: "edges 1|2|3 1-2:5 2-3:6", notice: "numbers of vertices and edges"},
		{name: "Matrix Market", text: "%%MatrixMarket matrix\n3 3 2\n2 1\n3 2", want: "edges 2|1|3 2-1 3-2", notice: "numbers of vertices and edges"},
		{name: "title of two words", text: "My Graph\na b\nb c\nc a", want: "edges My|Graph|a|b|c My-Graph a-b b-c c-a", notice: "if it is a title"},
		{name: "title with from and to", text: "Roads from here to there\na b 1.5\nb c 2", want: "edges" + abc, notice: "above the table"},
		{name: "fourth column", text: "a b 1.5 99\nb c 2 98", want: "edges" + abc, notice: "ignored 1 column"},
		{name: "title", text: "Roads\na b 1.5\nb c 2", want: "edges" + abc, notice: "above the table"},
		{name: "spaces and decimal commas", text: "a b 1,5\nb c 2", want: "edges" + abc},
		{name: "csv", text: "a,b,1.5\nb, c ,2", want: "csv" + abc},
		{name: "header", text: "WEIGHT,id,Target,Source\n1.5,7,b,a\n,,,\n2,8,c,b,\n", want: "csv" + abc},
		{name: "title and header", text: "Roads, 2020\n\nfrom,to,cost\na,b,1.5\nb,c,2", want: "csv" + abc, notice: "above the table"},
		{name: "foreign header", text: "von;nach;Gewicht\na;b;1,5\nb;c;2", want: "csv" + abc, notice: "read as a header"},
		{name: "numbered header", text: "protein1,protein2\na,b", want: "csv a|b a-b", notice: "read as a header"},
		{name: "doubtful header", text: "who,whom\na,b\nb,c\nc,a", want: "csv who|whom|a|b|c who-whom a-b b-c c-a", notice: "--header yes"},
		{name: "told header", text: "who,whom\na,b", want: "csv a|b a-b", opt: Options{Header: "yes"}},
		{name: "told no header", text: "source,target\na,b", want: "csv source|target|a|b source-target a-b", opt: Options{Header: "no"}},
		{name: "Gephi", text: "Source,Target,Type\na,b,Directed", want: "csv a|b a>b"},
		{name: "Excel", text: "sep=;\r\na;b;1,5\r\nb;c;2\r\n", want: "csv" + abc},
		{name: "tsv", text: "New York\tBoston\t3\nBoston\tSt Louis, MO\t4", want: "tsv New York|Boston|St Louis, MO New York-Boston:3 Boston-St Louis, MO:4"},
		{name: "thousands", text: "a;b;1.234,5\nb;c;2.000", want: "csv a|b|c a-b:1234.5 b-c:2000", notice: `"2.000" was read as 2000`},
		{name: "three decimals", text: "a;b;1,234", want: "csv a|b a-b:1.234", notice: "decimal mark"},
		{name: "told the mark", text: `a,b,"1,234"`, want: "csv a|b a-b:1234", opt: Options{Decimal: "."}},
		{name: "hashtags", text: "a,b\n#x,#y\n", want: "csv a|b a-b", notice: "as comments"},
		{name: "Windows-1252", text: "caf\xe9 b", want: "edges café|b café-b", notice: "Windows-1252"},
		{name: "two encodings", text: "caf\xe9 b\nb Zo\xc3\xab", want: "edges café|b|Zoë café-b b-Zoë", notice: "Windows-1252"},
		{name: "Markdown", text: "```csv\na,b,1.5\nb,c,2\n```\n", want: "csv" + abc},
		{name: "lookalikes", text: "Oslo Bern\nOSLO Bern", want: "edges Oslo|Bern|OSLO Oslo-Bern OSLO-Bern", notice: "letter case"},
		{name: "told the encoding", text: "\xe8 b", want: "edges č|b č-b", opt: Options{Encoding: "CP1250"}},

		{name: "matrix", text: "0 1 0 0\n1 0 2 0\n0 2 0 0\n0 0 0 0", want: "matrix 1|2|3|4 1-2:1 2-3:2"},
		{name: "small matrix", text: "0 1 0\n1 0 1\n0 1 0", want: "matrix 1|2|3 1-2 2-3", notice: "could be an edge list"},
		{name: "square edge list", text: "1 2 5\n2 3 1\n3 1 2", want: "edges 1|2|3 1-2:5 2-3:1 3-1:2"},
		{name: "told edges", text: "0 1\n2 0", want: "edges 0|1|2 0-1 2-0", opt: Options{Format: "edges"}},
		{name: "named matrix", text: ";a;b;c\nb;1,5;;2\na;;1,5;\nc;0;2;0", want: "matrix" + abc[:6] + " b-c:2 a-b:1.5"},
		{name: "matrix without a corner", text: "Roads\n  a b c\na 0 1.5 -\nb 1.5 0 2\nc inf 2 0", want: "matrix" + abc, notice: "above the table"},
		{name: "distances", text: "0 1 2 3 4\n1 0 0 0 0\n2 0 0 0 0\n3 0 0 0 0\n4 0 0 0 0", want: "matrix 1|2|3|4|5 1-2:1 1-3:2 1-4:3 1-5:4"},
		{name: "blank diagonal", text: ",3,5,7\n3,,,\n5,,,\n7,,,", want: "matrix 1|2|3|4 1-2:3 1-3:5 1-4:7"},
		{name: "pandas", text: ",0,1\n0,0,1\n1,1,0", want: "matrix 0|1 0-1"},
		{name: "asymmetric", text: "a,b,c,d\n0,1,0,0\n0,0,1,0\n0,0,0,0\n0,0,0,0", want: "matrix a|b|c|d a>b b>c", notice: "not symmetric"},
	}
}

func numberedCases() []readCase {
	return []readCase{
		{name: "PACE", text: "c hello\np tw 3 2\n1 2\n\n2 3\n", want: "gr 1|2|3 1-2 2-3"},
		{name: "DIMACS", text: "c hello\nP EDGE 3 2\nn 1 5\nE 1 2\ne 2 3\n", want: "dimacs 1|2|3 1-2 2-3"},
		{name: "DIMACS arcs", text: "p sp 2 1\na 2 1 7\n", want: "dimacs 1|2 2>1:7"},
		{name: "PACE 2018", want: "gr 1|2|3 1-2:4 2-3:5 terminals[3] td{[[0 1] [1 2]] [[0 1]]}",
			text: "SECTION Graph\nNodes 3\nEdges 2\nE 1 2 4\nE 2 3 5\nEND\nSECTION Terminals\nTerminals 1\nT 3\nEND\n" +
				"SECTION Tree Decomposition\nc note\ns td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\nEND\nEOF\n"},
		{name: "SteinLib", want: "stp 1|2 1-2:4 at[{0 1} {2 3}]",
			text: "33d32945 STP File\nsection comment\nName \"x\"\nend\nsection graph\nnodes 2\nedges 1\ne 1 2 4\nend\n" +
				"Section Coordinates\nDD 1 0 1\nDD 2 2 3\nEnd\neof"},
		{name: "TSPLIB", text: "NAME: x\nTYPE : HCP\nDIMENSION: 3\nEDGE_DATA_SECTION\n1 2 2\n3\n-1\nEOF", want: "hcp 1|2|3 1-2 2-3"},
		{name: "TSPLIB lists", text: "DIMENSION : 3\nEDGE_DATA_FORMAT : ADJ_LIST\nEDGE_DATA_SECTION\n1 2 3 -1\n-1", want: "hcp 1|2|3 1-2 1-3"},
		{name: "graph6", text: ">>graph6<<DQc\nC~\n", want: "graph6 0|1|2|3|4 0-2 1-3 0-4 3-4", notice: "first of the file's 2"},
		{name: "digraph6", text: "&DI?AO?", want: "digraph6 0|1|2|3|4 0>2 0>4 3>1 3>4"},
	}
}

func nestedCases() []readCase {
	return []readCase{
		{name: "node-link", want: "json a|7|é a>7:0.1 7>é:1 at[{1 2} {3 4} {5 6}]", notice: "had none",
			text: `{"directed":true,"nodes":[{"id":"a","x":1,"y":2},{"id":7,"x":3,"y":4},{"id":"\u00e9","pos":[5,-6]}],
				"edges":[{"source":"a","target":7,"weight":1e-1},{"source":7,"target":"é","weight":null}]}`},
		{name: "d3", text: `{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0,"value":3}]}`, want: "json a|b b-a:3", notice: `"value"`},
		{name: "tuples", text: `{"nodes":[{"id":[0, 1]},{"id":[1,1]}],"edges":[{"source":[0,1],"target":[1, 1]}]}`, want: "json [0,1]|[1,1] [0,1]-[1,1]"},
		{name: "undirected, told directed", text: `{"directed":false,"edges":[{"source":"a","target":"b"}]}`, want: "json a|b a>b b>a", notice: "two opposite arcs", opt: Options{Directed: true}},
		{name: "DOT", want: "dot a|b|c|d e|f a>b:2 b>c:2 b>d e:2 f>a:0.001",
			text: "/* hi */ STRICT dIgRaPh \"x y\" {\n# gone\nrankdir=LR; edge [weight=2]\na:p:n -> b -> subgraph s { c \"d\" + \" e\" } // end\nf -> a [Weight=1e-3] }"},
		{name: "DOT lists", text: `graph { a, b [shape=box]; a, b -- c }`, want: "dot a|b|c a-c b-c"},
		{name: "DOT labels", text: `graph{0[label=<<b>x</b> &amp; y>,pos="1,2!"] 1[label="p\nq" pos="3,4"] 0--1[label=5]}`, want: "dot x & y|p q x & y-p q:5 at[{1 -2} {3 -4}]", notice: `"label"`},
		{name: "DOT scopes", text: `graph { { edge [weight=3] a -- b } b -- c }`, want: "dot a|b|c a-b:3 b-c:1", notice: "had none"},
		{name: "GML", want: "gml A & B|2 A & B>2:2.5 at[{1 2} {3 4}]",
			text: "Creator \"x [\"\n# hi\nGraph\n[ node [ id 1 label \"A &amp; B\" graphics [ x 1 y 2 ] ]\nedge [ source 1 target 2 weight 2.5 ] node [id 2 graphics[x 3 y 4]] directed 1 ]"},
		{name: "namesakes", text: `graph [ node [ id 1 label "a" ] node [ id 2 label "a" ] ]`, want: "gml a (1)|a (2)", notice: "added the id"},
		{name: "GraphML", want: "graphml Zoë|b|c Zoë-b:4 b-c:2",
			text: "<?xml version='1.0' encoding='ISO-8859-1'?><graphml><key id='d0' for='node' attr.name='name'/><key id='d1' for='edge' attr.name='Weight'><default>4</default></key>" +
				"<graph edgedefault='undirected'><node id='a'><data key='d0'>Zo\xeb</data></node><edge source='a' target='b'/><node id='b'/><node id='c'/>" +
				"<edge source='b' target='c'><data key='d1'> 2 </data></edge></graph></graphml>"},
		{name: "yEd", want: "graphml x y at[{20 35}]",
			text: `<graphml><graph><node id="n0"><data key="d6"><y:ShapeNode><y:Geometry x="10" y="20" width="20" height="30"/>` +
				"<y:NodeLabel/><y:NodeLabel>x\ny<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node></graph></graphml>"},
		{name: "mixed", want: "graphml a|b|c a>b b>c b>a", notice: "two opposite arcs",
			text: `<graphml><graph edgedefault="undirected"><node id="a"/><node id="b"/><node id="c"/><edge source="a" target="b"/><edge source="b" target="c" directed="true"/></graph></graphml>`},
	}
}

func allCases() []readCase {
	return slices.Concat(tableCases(), numberedCases(), nestedCases(), typedCases(), savedCases(), declaredCases())
}

func TestRead(t *testing.T) {
	for _, c := range allCases() {
		t.Run(c.name, func(t *testing.T) {
			f, err := Read([]byte(c.text), c.opt)
			if err != nil {
				t.Fatal(err)
			}
			if got := show(f); got != c.want {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
			if notices := strings.Join(f.Notices, "\n"); !strings.Contains(notices, c.notice) || c.notice == "" && notices != "" {
				t.Errorf("the notices are %q, want %q", notices, c.notice)
			}
		})
	}
}

func inUTF16(text string, big bool) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		if big {
			unit = unit<<8 | unit>>8
		}
		data = append(data, byte(unit), byte(unit>>8))
	}
	return string(data)
}

func TestSavingDifferentlyChangesNothing(t *testing.T) {
	for _, c := range allCases() {
		if strings.ContainsAny(c.text, "\r\ufffd") { // already saved in some other way
			continue
		}
		for way, text := range map[string]string{
			"byte-order mark": "\ufeff" + c.text,
			"UTF-16LE":        inUTF16("\ufeff"+c.text, false),
			"UTF-16BE":        inUTF16("\ufeff"+c.text, true),
			"unmarked UTF-16": inUTF16(c.text, false),
			"CRLF":            strings.ReplaceAll(c.text, "\n", "\r\n"),
			"CR":              strings.ReplaceAll(c.text, "\n", "\r"),
			"blank lines":     "\n \n" + strings.ReplaceAll(c.text, "\n", " \n\n") + "\n\n\x1a",
		} {
			if f, err := Read([]byte(text), c.opt); err != nil || show(f) != c.want {
				t.Errorf("%s with %s: %v, %v", c.name, way, f, err)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range [][2]string{
		{" \n", "the file is empty"},
		{"\x1f\x8b\x08", "gzip"},
		{"\x00\x00\x00\x01\x02", "not text"},
		{"a b 1\n\nb c -2", "line 3: weight -2 is negative"},
		{"a b 1\nb c heavy", `line 2: weight "heavy" is not a number`},
		{"a b heavy\nb c 1", `line 1: weight "heavy" is not a number`},
		{"a b NaN", "not a number"},
		{"a b 1e30", "above the limit"},
		{"a b\nb c\nd\n", "line 3: an edge needs two vertices"},
		{"a,b,1\nb,c,2\nc,d,1,5", "line 3: the row has 4 fields"},
		{"a b\n\"c d\n", "line 2: a quotation mark is never closed"},
		{`a,b,"1,234"`, "could be 1.234 or 1234"},
		{"0 1 0 0 1\n1 0 1 0 0\n0 1 0 1 0", "must be square"},
		{"0 1 0 0\n1 0 -1 0\n0 1 0 0\n0 0 0 0", "line 2: weight -1 is negative"},
		{"0 1 0 0\n1 0 1\n0 1 0 0\n0 0 0 0", "line 2: the row has 3 numbers"},
		{"0 1 0 0\n1 0 x 0\n0 1 0 0\n0 0 0 0", `line 2: weight "x"`},
		{",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\nd,1,2,1", "looks like an adjacency matrix"},
		{"source,target,weight\na,b,1,5", "line 2: the row has 4 fields"},
		{"New York Boston 3\nBoston Salem 2\nSalem Troy 1", "line 1: the row has 4 fields"},
		{"source,weight\na,1", "only one end"},
		{"// hi\n{\n\"nodes\": []}", "allows none"},
		{"p tw 3 2\n1 2\n", "line 1: the header promises 2 edges, but the file has 1"},
		{"p tw 3 1\n1 4\n", `line 2: vertex "4" is not a number from 1 to 3`},
		{"1 2\np tw 3 1\n", "line 1: a header"},
		{"s td 1 1 1\nb 1 1", "tree decomposition, not a graph"},
		{"SECTION Graph\nNodes 2\nEdges 1\nE 1 2 1\n", "no END"},
		{"SECTION Graph\nNodes 2\nEND\nSECTION Terminals\nT 3\nEND", `line 5: terminal "3"`},
		{"TYPE : CVRP\nDIMENSION : 4\n", "only HCP, TSP and ATSP"},
		{"DIMENSION : 4\nEDGE_DATA_SECTION\n1 2\n", "ends before"},
		{"DQcc", "wrong length"},
		{"{\"nodes\": [\n{\"id\": 1}", "line 1: the JSON ends"},
		{"{\"nodes\": [\n{\"id\" 1}]}", "line 2: the JSON is malformed"},
		{"{\n\"nodes\": 7}", "line 2"},
		{`{"name": "x"}`, "not a node-link graph"},
		{"{\"nodes\": [{\"id\":1},\n{\"id\":1}]}", `line 2: node 2: two vertices have the id "1"`},
		{"{\"nodes\": [{\"id\":\"a\"}], \"edges\": [\n{\"source\":\"a\",\"target\":\"z\"}]}", `line 2: edge 1: "z" is not among the nodes`},
		{`{"edges": [{"source":1,"target":2,"weight":-1}]}`, "edge 1: weight -1 is negative"},
		{"graph {\na -> b }", `line 2: an undirected graph has "->"`},
		{"graph {\na -- b\nc -- [x]\n}", "line 3: the DOT is malformed"},
		{"graph {\na -- b", "ends before"},
		{"graph {\na -- b [weight=-1] }", "line 2: weight -1 is negative"},
		{"graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", `line 3: an edge ends at "2"`},
		{"graph [ node [ id 1 ]", "ends before"},
		{"<graphml>\n<graph></node></graphml>", "line 2: the XML is malformed"},
		{"<graphml><graph><node id='a'/>", "ends before its tags are closed"},
		{"<?xml version='1.0'?><gxl/>", "GXL"},
		{"*Vertices 2\n*Edges\n1 3", `line 3: vertex "3"`},
		{"DIMENSION : 3\nEDGE_DATA_SECTION\n1 2\n-1\nFIXED_EDGES_SECTION\n1 2\n-1", "line 5: the file has fixed edges"},
		{"DIMENSION: 3\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2\nEOF", "the weights end in row 2"},
		{"DIMENSION: 3\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2 3\n4", "line 5: there are more numbers"},
		{"%%MatrixMarket matrix coordinate real general\n2 3 0", "is square"},
		{"%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1", "line 2: the header promises 2 values"},
		{"a-b x\nb-c 4\nc-d 5", `line 1: "a-b x" is not an edge`},
		{"a-b 3\nb-c 4\nc-d-e 5", "line 3: a weight follows a chain"},
		{"a: b(1) c\nb: c(2)", "line 1: some neighbours"},
		{"[(1, 2),\n(2, 3, 4, 5)]", "line 2: (2, 3, 4, 5) is not an edge"},
		{"[(1, 2),\n(2, 3]", "line 2"},
		{"x y\n(a b)\n", `line 2: "(a" would be a vertex`},
		{"graph LR\na --> b\nb ~~ c", "line 3: a link"},
		{"link(1,2)\nlink(2,3)", `line 1: "link(1" would be a vertex`},
		{"G.add_edge(1, 2)\nG.add_nodes_from(range(5))", "line 2: \"G.add_nodes_from\" does not add"},
		{"# only\n# comments", "no vertex was found"},
		{"<graphml><graph><vertex id='a'/></graph></graphml>", "no vertex was found"},
		{"LEDA.GRAPH\nvoid\n", "format LEDA"},
		{"dl n=2\ndata:\n0 1\n1 0", "format UCINET DL"},
		{"# x\ny 1\nz 2\n# y\nz 1", "format LGL"},
		{"1 2 5\n2 3 6\n3 4 7 8", "use --format lists"},
	} {
		if f, err := Read([]byte(c[0]), Options{}); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%q gives %v, %v; want the error %q", c[0], f, err, c[1])
		}
	}
}

func repeat(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i)
	}
	return text.String()
}

func TestLimits(t *testing.T) {
	const vertices, edges, deep = "limit of 200,000 vertices", "limit of 2,000,000", "limit of 100 deep"
	for i, c := range [][2]string{
		{strings.Repeat(" ", MaxBytes+1), "limit of 64 MB"},
		{"p tw 200001 0", vertices},
		{"p edge 5 99999999999999999999", edges},
		{"SECTION Graph\nNodes 4000000000\n", vertices},
		{"DIMENSION : 200001\n", vertices},
		{"~~??~~~~", vertices},
		{repeat(100_001, "a%d b%[1]d\n"), vertices},
		{strings.Repeat("a b\n", 2_000_001), edges},
		{`{"nodes":[` + strings.Repeat("{},", 200_000) + "{}]}", vertices},
		{`{"edges":[` + strings.Repeat("{},", 2_000_000) + "{}]}", edges},
		{"graph {" + repeat(200_001, " a%d") + "}", vertices},
		{"graph { {" + repeat(1500, " a%d") + "} -- {" + repeat(1500, " b%d") + "} }", edges},
		{"graph {" + strings.Repeat(" a--b", 2_000_001) + "}", edges},
		{"graph [" + strings.Repeat(" edge []", 2_000_001) + "]", edges},
		{"graph [" + strings.Repeat(" node []", 200_001) + "]", vertices},
		{strings.Repeat("1 ", 200_002), "limit of 200,000 columns"},
		{"<graphml><graph>" + strings.Repeat("<node id='a'/>", 200_001), vertices},
		{`{"nodes":` + strings.Repeat("[", 100), deep},
		{"graph " + strings.Repeat("{", 101), deep},
		{"graph [" + strings.Repeat(" a [", 100), deep},
		{"<graphml>" + strings.Repeat("<a>", 100), deep},
		{"<gexf>" + strings.Repeat("<nodes>", 100), deep},
		{"x = " + strings.Repeat("[", 101), deep},
		{"*Vertices 200001", vertices},
		{":~~??~~~~", vertices},
		{"%%MatrixMarket matrix coordinate real general\n200001 200001 0", vertices},
		{"%%MatrixMarket matrix coordinate real symmetric\n9 9 2000001", edges},
		{"DIMENSION: 2001\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION", edges},
		{repeat(100_001, "a%d-b%[1]d\n"), vertices},
		{repeat(100_001, "a%d: b%[1]d\n"), vertices},
		{"[" + repeat(100_001, "(a%d, b%[1]d),") + "]", vertices},
		{"graph TD\n" + repeat(1500, "a%d & ") + "a --> " + repeat(1500, "b%d & ") + "b", edges},
	} {
		if _, err := Read([]byte(c[0]), Options{}); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("case %d, %.30q, gives %v; want %q", i, c[0], err, c[1])
		}
	}
}

func TestASymmetricMatrixCountsEachEdgeOnce(t *testing.T) {
	const n = 1416 // n(n−1) is just over 2,000,000
	var text []byte
	for u := range n {
		text = append(text, strings.Repeat("1 ", u)+"0"+strings.Repeat(" 1", n-1-u)+"\n"...)
	}
	if f, err := Read(text, Options{}); err != nil || len(f.Graph.Edges) != n*(n-1)/2 {
		t.Errorf("got %v", err)
	}
	text[len("0 ")] = '2'
	if _, err := Read(text, Options{}); err == nil || !strings.Contains(err.Error(), "2,000,000 edges") {
		t.Errorf("as a directed graph it gives %v", err)
	}
}

func TestOnlyTheFirstGraphCountsTowardsALimit(t *testing.T) {
	f, err := Read([]byte("graph [ node [ id 1 node [] ] ] graph ["+strings.Repeat(" node []", 200_001)+"]"), Options{})
	if err != nil || f.Graph.N() != 1 {
		t.Errorf("got %v, %v", f, err)
	}
}

func TestAGraphSharesNoMemoryWithItsFile(t *testing.T) {
	for _, c := range allCases() {
		data := []byte(c.text)
		if f, err := Read(data, c.opt); err == nil {
			before := fmt.Sprint(*f.Graph, f.Format, f.Notices)
			if clear(data); fmt.Sprint(*f.Graph, f.Format, f.Notices) != before {
				t.Errorf("%q changed when its file did", before)
			}
		}
	}
}

func TestNumberedNamesStayApart(t *testing.T) {
	want := []string{"n1", "n01", "1", "n", "nn1", "n0", "n1000000", "m1"}
	text := strings.Join(want, " n1\n") + " n1\n"
	f, err := Read([]byte(text+text), Options{Format: "edges", Header: "no"})
	if err != nil || !slices.Equal(f.Graph.Labels, want) {
		t.Errorf("got %v, %v", f, err)
	}
}

func TestAPlainRowSplitsAsAPaddedOneDoes(t *testing.T) {
	for _, separator := range []string{" ", ",", "\t"} {
		for _, line := range []string{"a", "a,b,2.5", ",a,,b,", "a,b,,"} {
			line = strings.ReplaceAll(line, ",", separator)
			plain, padded := rows{text: line, separator: separator[0]}, rows{text: line + "\u00a0", separator: separator[0]}
			if !plain.next() || !padded.next() || !slices.Equal(plain.fields, padded.fields) || plain.blanks != padded.blanks {
				t.Errorf("%q gives %+v, and padded %+v", line, plain, padded)
			}
		}
	}
}

func TestALongChainKeepsItsAttributes(t *testing.T) {
	const n = 30_000
	f, err := Read([]byte("digraph { "+repeat(n, "v%d -> ")+"end [weight=2] }"), Options{})
	if err != nil || len(f.Graph.Edges) != n {
		t.Fatal(err)
	}
	for i, e := range f.Graph.Edges {
		if e.U != i || e.V != i+1 || e.W.String() != "2" {
			t.Fatalf("edge %d is %v", i, e)
		}
	}
}
