package graphio

// typedCases is what people type, or paste from their programs.
func typedCases() []readCase {
	const abc, path = " a|b|c a-b:1.5 b-c:2", " 1|2|3 1-2 2-3"
	return []readCase{
		{name: "dashes", text: "a-b 1.5\nb-c 2", want: "arrows" + abc},
		{name: "on one line", text: "1-2, 2-3", want: "arrows" + path},
		{name: "a chain", text: "1-2-3", want: "arrows" + path},
		{name: "words on one line", text: "1-2 2-3", want: "arrows" + path},
		{name: "weights in all ways", text: "a <-> b: 1.5\nb – c (2)\nd", want: "arrows a|b|c|d a-b:1.5 b-c:2"},
		{name: "an exponent", text: "a-b 15e-1\nb-c = 2", want: "arrows" + abc},
		{name: "both arrows", text: "a -> b: 2\nc <- b [3]", want: "arrows a|b|c a>b:2 b>c:3"},
		{name: "long names", text: "New York -> Saint-Denis: 3\n\"a, b\" → New York: 4", want: "arrows New York|Saint-Denis|a, b New York>Saint-Denis:3 a, b>New York:4"},
		{name: "a numbered list", text: "1. a-b 1.5\n2) b-c 2", want: "arrows" + abc},
		{name: "headings", text: "Vertices: 1, 2, 3, 4\nEdges: 1-2, 2-3", want: "arrows 1|2|3|4 1-2 2-3"},
		{name: "a script", text: "import networkx as nx\nG = nx.DiGraph()\nG.add_edge(1, 2, weight=3)\nG.add_weighted_edges_from([(2, 3, 4)])\nG.add_node(9)", want: "code 1|2|3|9 1>2:3 2>3:4"},
		{name: "hyphens in names", text: "x-a x-b\nx-b x-c", want: "edges x-a|x-b|x-c x-a-x-b x-b-x-c", notice: "--format arrows"},
		{name: "colons in names", text: "GO:1 GO:2\nGO:2 GO:3", want: "edges GO:1|GO:2|GO:3 GO:1-GO:2 GO:2-GO:3"},
		{name: "brackets in names", text: "(x) y\ny z(1)", want: "edges (x)|y|z(1) (x)-y y-z(1)"},

		{name: "lists", text: "1: 2\n2: 1 3\n3: 2\n4:", want: "lists 1|2|3|4 1-2 2-3"},
		{name: "lists with weights", text: "a: b(1.5)\nb: (a, 1.5), (c, 2)\nc: b 2", want: "lists" + abc},
		{name: "one-sided lists", text: "a: [b, c]\nb: [c]", want: "lists a|b|c a>b a>c b>c", notice: "--undirected"},
		{name: "lists with arrows", text: "0 -> 1,2\n1 -> 2", want: "lists 0|1|2 0>1 0>2 1>2"},
		{name: "linked lists", text: "1 -> 2 -> NULL\n2 -> 1 -> 3 -> NULL\n3 -> 2 -> NULL", want: "lists" + path, notice: "--format arrows"},
		{name: "bare lists", text: "1 2\n2 1 3\n3 2", want: "lists" + path},

		{name: "n and m", text: "4 2\n0 1 5\n1 2 6", want: "counted 0|1|2|3 0-1:5 1-2:6", notice: "4 vertices"},
		{name: "n", text: "4\n1 2\n2 3", want: "counted 1|2|3|4 1-2 2-3", notice: "4 vertices"},
		{name: "counts or an edge", text: "3 2\n1 2\n1 3", want: "edges 3|2|1 3-2 1-2 1-3", notice: "--format counted"},
		{name: "OR-Library", text: "3 2\n1 2 5\n2 3 6\n2\n1\n3", want: "counted 1|2|3 1-2:5 2-3:6 terminals[1 3]", notice: "3 vertices"},

		{name: "tuples", text: "edges = [('a', 'b', 1.5), # first\n (\"b\", \"c\", {'weight': 2})]", want: "pairs" + abc},
		{name: "tuples on lines", text: "(1, 2),\n(2, 3)", want: "pairs" + path},
		{name: "V and E", text: "V = {1, 2, 3, 4}\nE = {{1, 2}, {2, 3}}", want: "code 1|2|3|4 1-2 2-3"},
		{name: "dict of dicts", text: "{'a': {'b': 1.5}, 'b': {'a': 1.5, 'c': 2}, 'c': {'b': 2}}", want: "lists" + abc},
		{name: "dict of pairs", text: "{(a, b): 1.5, (b, c): 2}", want: "pairs" + abc},
		{name: "dict as JSON", text: `{"1": ["2"], "2": ["1", "3"], "3": ["2"]}`, want: "json" + path},
		{name: "Sage", text: "G = Graph({1: [2], 2: [3]}, sparse=True)", want: "lists" + path},
		{name: "Sage's arcs", text: "DiGraph([[1, 2, 3], [(1, 2)]])", want: "code 1|2|3 1>2"},
		{name: "Mathematica", text: `Graph[{a <-> b, b \[UndirectedEdge] c}, EdgeWeight -> {1.5, 2}]`, want: "pairs" + abc},
		{name: "rules", text: "{1 -> 2, DirectedEdge[2, 3]}", want: "pairs 1|2|3 1>2 2>3"},
		{name: "NumPy", text: "np.array([[0, 2, np.inf, 0], [2, 0, 0, 0], [float('inf'), 0, 0, 3], [0, 0, 3, None]])", want: "matrix 0|1|2|3 0-1:2 2-3:3"},
		{name: "rows with semicolons", text: "A = [0 1 0; 1 0 1; 0 1 0];", want: "matrix 0|1|2 0-1 1-2", notice: "--format pairs"},
		{name: "lists by index", text: "[[1], [0, 2], [1], []]", want: "lists 0|1|2|3 0-1 1-2"},
		{name: "tuples as names", text: "(0, 0) (0, 1) {'weight': 2}", want: "edges (0, 0)|(0, 1) (0, 0)-(0, 1):2"},
		{name: "dicts in CSV", text: "a,b,{'weight': 1.5, 'k': 1}\nb,c,{'weight': 2}", want: "csv" + abc},

		{name: "Markdown table", text: "| **u** | **v** | weight |\n|:--|--|--:|\n| a | b | 1.5 |\n| b | c | 2 |", want: "markdown" + abc},
		{name: "Markdown matrix", text: "| | 1 | 2 | 3 |\n|-|-|-|-|\n|1|0|1|0|\n|2|1|0|1|\n|3|0|1|0|", want: "markdown" + path},
		{name: "Mermaid", text: "flowchart LR\n%% roads\nx[a] ---|1.5| b((b)) -- 2 --- c\nstyle x fill:#fff", want: "mermaid" + abc, notice: `"label"`},
		{name: "Mermaid's groups", text: "graph TD; a & b --> c; c -.-> d", want: "mermaid a|b|c|d a>c b>c c>d"},
	}
}

// savedCases is what other programs save.
func savedCases() []readCase {
	const abc = " a|b|c a-b:1.5 b-c:2"
	return []readCase{
		{name: "Pajek", text: "*Network x\n*Vertices 3\n1 \"a b\" 0 1\n2 b 1 2 0.5\n3 \"c\" 3 4\n*Arcs\n1 2 2 c Blue\n*Arcslist\n2 1 3", want: "pajek a b|b|c a b>b:2 b>a b:1 b>c:1 at[{0 1} {1 2} {3 4}]", notice: "had none"},
		{name: "Pajek's matrix", text: "*Vertices 2\n*Matrix\n0 3\n3 0", want: "pajek 1|2 1-2:3"},
		{name: "GEXF", want: "gexf a|b a>b:4 terminals[b] at[{1 -2} {3 -4}]",
			text: `<?xml version="1.0"?><gexf><graph defaultedgetype="directed"><attributes class="node"><attribute id="0" title="terminal"/></attributes><nodes>` +
				`<node id="7" label="a"><viz:position x="1" y="2"/></node><node id="8" label="b"><attvalues><attvalue for="0" value="true"/></attvalues><viz:position x="3" y="4"/></node>` +
				`</nodes><edges><edge source="7" target="8" weight="4"/></edges></graph></gexf>`},
		{name: "sparse6", text: ":Fa@x^", want: "sparse6 0|1|2|3|4|5|6 0-1 0-2 1-2 5-6"},
		{name: "TGF", text: "1 a\n2 b\n3 c d\n#\n1 2 near", want: "tgf a|b|c d a>b", notice: "--undirected"},
		{name: "METIS", text: "% roads\n3 2 011\n9 2 4\n9 1 4 3 5\n9 2 5", want: "metis 1|2|3 1-2:4 2-3:5"},
		{name: "SIF", text: "a pp b c\nd\nb pd c", want: "sif a|b|c|d a-b a-c b-c"},
		{name: "Cytoscape", want: "json a|b a-b:2 at[{1 2} {3 4}]",
			text: `{"elements":[{"data":{"id":"1","name":"a"},"position":{"x":1,"y":2}},{"data":{"id":"2","name":"b"},"position":{"x":3,"y":4}},{"data":{"source":"1","target":"2","weight":2}}]}`},
		{name: "adjacency JSON", text: `{"directed":true,"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[],[{"id":"a","weight":2}]]}`, want: "json a|b b>a:2"},
		{name: "edges as lists in JSON", text: `{"nodes":["a","b","c"],"edges":[["a","b",1.5],["b","c",2]]}`, want: "json" + abc},
		{name: "NaN", text: `{"nodes":[{"id":"NaN","z":NaN},{"id":"b","z":-Infinity}],"links":[]}`, want: "json NaN|b"},
		{name: "Graphonline", want: "graphml a|b a>b at[{1 2} {3 4}]",
			text: `<graphml><graph><nodes><node id="0" mainText="a" positionX="1" positionY="2"/><node id="1" mainText="b" positionX="3" positionY="4"/></nodes>` +
				`<edges><edge vertex1="0" vertex2="1" isDirect="true" weight="7" useWeight="false"/></edges></graph></graphml>`},
		{name: "points", text: "TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 1 1\nEOF", want: "tsp 1|2|3 1-2:5 1-3:1 2-3:4 at[{0 0} {3 -4} {1 -1}]"},
		// A degree along the equator is 111.3 km, and TSPLIB rounds that up.
		{name: "on the globe", text: "DIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 0.30\n2 0 1.30", want: "tsp 1|2 1-2:112 at[{0 -0.3} {0 -1.3}]"},
		{name: "a triangle of weights", text: "DIMENSION: 3\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n4 0\n6", want: "tsp 1|2|3 1-2:4 1-3:0 2-3:6"},
		{name: "ATSP", text: "TYPE: ATSP\nDIMENSION: 2\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n99 4 5 99", want: "tsp 1|2 1>2:4 2>1:5"},
		{name: "Matrix Market's entries", text: "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 1\n2 1", want: "mtx 1|2|3 2-1"},
		{name: "Matrix Market's columns", text: "%%MatrixMarket matrix array real general\n2 2\n0\n3\n0\n0", want: "mtx 1|2 2>1:3", notice: "not symmetric"},
	}
}

// declaredCases is what a file says about itself, and the rows that must not be skipped.
func declaredCases() []readCase {
	const gml = "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 km 6 ] ]"
	return []readCase{
		{name: "KONECT's arcs", text: "% asym unweighted\n% 2 3 3\n1 2\n2 1", want: "edges 1|2|3 1>2 2>1"},
		{name: "KONECT's sides", text: "% bip unweighted\n1 1\n1 2", want: "edges L1|R1|R2 L1-R1 L1-R2"},
		{name: "inf in the first row", text: "0 6 inf 3\n6 0 5 inf\ninf 5 0 8\n3 inf 8 0", want: "matrix 1|2|3|4 1-2:6 1-4:3 2-3:5 3-4:8"},
		{name: "a square under a header", text: "from,to,weight,day\n1,2,5,9\n2,3,6,9\n3,4,7,9\n4,5,8,9", want: "csv 1|2|3|4|5 1-2:5 2-3:6 3-4:7 4-5:8"},
		{name: "totals", text: ",a,b,c,Sum\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1\nSum,1,2,1,4", want: "matrix a|b|c a-b b-c", notice: "totals"},
		{name: "an id first", text: "id,u,v,length\n1,7,8,2\n2,8,9,3", want: "csv 7|8|9 7-8:2 8-9:3"},
		{name: "R's row names", text: "\"\",\"p\",\"q\"\n1,7,8\n2,8,9\n3,9,10\n4,10,7", want: "csv 7|8|9|10 7-8 8-9 9-10 10-7", notice: "header"},
		{name: "another type", text: "Source,Target,Type\na,b,Gerichtet", want: "csv a|b a-b", notice: "--directed"},
		{name: "two costs", text: "SECTION Graph\nNodes 3\nA 1 2 5 5\nA 2 3 6 7\nEND", want: "gr 1|2|3 1>2:5 2>3:6 3>2:7 2>1:5", notice: "two opposite arcs"},
		{name: "a ruled comment", text: "c=====\np tw 2 1\n1 2", want: "gr 1|2 1-2"},
		{name: "a subgraph opened again", text: "digraph { subgraph s {a} c -> subgraph s {b} }", want: "dot a|c|b c>a c>b"},
		{name: "DOT's default", text: "graph { a; { node [terminal=true] a -- b; c [terminal=false] } d }", want: "dot a|b|c|d a-b terminals[b]"},
		{name: "GraphML's default", want: "graphml a|b terminals[a]",
			text: `<graphml><key id="t" for="node" attr.name="terminal"><default>true</default></key><graph><node id="a"/><node id="b"><data key="t">false</data></node></graph></graphml>`},
		{name: "an unused number", text: gml, want: "gml 1|2 1-2", notice: `--weight "km"`},
		{name: "a chosen number", text: gml, want: "gml 1|2 1-2:6", opt: Options{Weight: "KM"}},
		{name: "an unused number in DOT", text: "graph { a -- b [km=6, penwidth=2] }", want: "dot a|b a-b", notice: `--weight "km"`},
		{name: "an unused number in JSON", text: `{"edges":[{"source":1,"target":2,"km":6}]}`, want: "json 1|2 1-2", notice: `--weight "km"`},
		{name: "a chosen number in JSON", text: `{"edges":[{"source":1,"target":2,"weight":2,"km":6}]}`, want: "json 1|2 1-2:6", opt: Options{Weight: "km"}},
		{name: "a chosen column", text: "from,to,weight,km\na,b,2,6", want: "csv a|b a-b:6", opt: Options{Weight: "km"}},
		{name: "no weights", text: "a b -2", want: "edges a|b a-b", opt: Options{Weight: "none"}},
		{name: "told undirected", text: "digraph { a -> b -> c }", want: "dot a|b|c a-b b-c", opt: Options{Undirected: true}},
	}
}
