#Signature file v4.1
#Version 1.1.0

CLSS public abstract interface java.io.Serializable

CLSS public abstract interface java.lang.Comparable<%0 extends java.lang.Object>
meth public abstract int compareTo({java.lang.Comparable%0})

CLSS public abstract java.lang.Enum<%0 extends java.lang.Enum<{java.lang.Enum%0}>>
cons protected init(java.lang.String,int)
intf java.io.Serializable
intf java.lang.Comparable<{java.lang.Enum%0}>
meth protected final java.lang.Object clone() throws java.lang.CloneNotSupportedException
meth protected final void finalize()
meth public final boolean equals(java.lang.Object)
meth public final int compareTo({java.lang.Enum%0})
meth public final int hashCode()
meth public final int ordinal()
meth public final java.lang.Class<{java.lang.Enum%0}> getDeclaringClass()
meth public final java.lang.String name()
meth public java.lang.String toString()
meth public static <%0 extends java.lang.Enum<{%%0}>> {%%0} valueOf(java.lang.Class<{%%0}>,java.lang.String)
supr java.lang.Object

CLSS public java.lang.Exception
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
supr java.lang.Throwable

CLSS public java.lang.IllegalArgumentException
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
supr java.lang.RuntimeException

CLSS public java.lang.Object
cons public init()
meth protected java.lang.Object clone() throws java.lang.CloneNotSupportedException
meth protected void finalize() throws java.lang.Throwable
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="9")
meth public boolean equals(java.lang.Object)
meth public final java.lang.Class<?> getClass()
meth public final void notify()
meth public final void notifyAll()
meth public final void wait() throws java.lang.InterruptedException
meth public final void wait(long) throws java.lang.InterruptedException
meth public final void wait(long,int) throws java.lang.InterruptedException
meth public int hashCode()
meth public java.lang.String toString()

CLSS public java.lang.RuntimeException
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
supr java.lang.Exception

CLSS public java.lang.Throwable
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
intf java.io.Serializable
meth public final java.lang.Throwable[] getSuppressed()
meth public final void addSuppressed(java.lang.Throwable)
meth public java.lang.StackTraceElement[] getStackTrace()
meth public java.lang.String getLocalizedMessage()
meth public java.lang.String getMessage()
meth public java.lang.String toString()
meth public java.lang.Throwable fillInStackTrace()
meth public java.lang.Throwable getCause()
meth public java.lang.Throwable initCause(java.lang.Throwable)
meth public void printStackTrace()
meth public void printStackTrace(java.io.PrintStream)
meth public void printStackTrace(java.io.PrintWriter)
meth public void setStackTrace(java.lang.StackTraceElement[])
supr java.lang.Object

CLSS public abstract interface org.gephi.filters.spi.EdgeFilter
intf org.gephi.filters.spi.ElementFilter<org.gephi.graph.api.Edge>

CLSS public abstract interface org.gephi.filters.spi.ElementFilter<%0 extends org.gephi.graph.api.Element>
intf org.gephi.filters.spi.Filter
meth public abstract boolean evaluate(org.gephi.graph.api.Graph,{org.gephi.filters.spi.ElementFilter%0})
meth public abstract boolean init(org.gephi.graph.api.Graph)
meth public abstract void finish()

CLSS public abstract interface org.gephi.filters.spi.Filter
meth public abstract java.lang.String getName()
meth public abstract org.gephi.filters.spi.FilterProperty[] getProperties()

CLSS public abstract interface org.gephi.statistics.spi.Statistics
meth public abstract java.lang.String getReport()
meth public abstract void execute(org.gephi.graph.api.GraphModel)

CLSS public abstract interface org.gephi.utils.longtask.spi.LongTask
meth public abstract boolean cancel()
meth public abstract void setProgressTicket(org.gephi.utils.progress.ProgressTicket)

CLSS public org.pqlayout.bridge.BadInputException
cons public init(java.lang.String)
cons public init(java.lang.String,org.pqlayout.bridge.BadInputException$Setting)
innr public final static !enum Setting
meth public java.util.Optional<org.pqlayout.bridge.BadInputException$Setting> setting()
meth public org.pqlayout.bridge.BadInputException causedBy(java.lang.Throwable)
supr java.lang.IllegalArgumentException

CLSS public final static !enum org.pqlayout.bridge.BadInputException$Setting
 outer org.pqlayout.bridge.BadInputException
fld public final static org.pqlayout.bridge.BadInputException$Setting COLOR_BY
fld public final static org.pqlayout.bridge.BadInputException$Setting DATE_ORDER
fld public final static org.pqlayout.bridge.BadInputException$Setting DECIMAL_MARK
fld public final static org.pqlayout.bridge.BadInputException$Setting EMPTY_WEIGHTS
fld public final static org.pqlayout.bridge.BadInputException$Setting FIRST
fld public final static org.pqlayout.bridge.BadInputException$Setting GROUP_BY
fld public final static org.pqlayout.bridge.BadInputException$Setting KEEP
fld public final static org.pqlayout.bridge.BadInputException$Setting LAST
fld public final static org.pqlayout.bridge.BadInputException$Setting MERGE
fld public final static org.pqlayout.bridge.BadInputException$Setting ORDER
fld public final static org.pqlayout.bridge.BadInputException$Setting WEIGHT_COLUMN
meth public static org.pqlayout.bridge.BadInputException$Setting valueOf(java.lang.String)
meth public static org.pqlayout.bridge.BadInputException$Setting[] values()
supr java.lang.Enum<org.pqlayout.bridge.BadInputException$Setting>

CLSS public final !enum org.pqlayout.bridge.DateOrder
fld public final static org.pqlayout.bridge.DateOrder AUTO
fld public final static org.pqlayout.bridge.DateOrder DAY_FIRST
fld public final static org.pqlayout.bridge.DateOrder MONTH_FIRST
meth public static org.pqlayout.bridge.DateOrder valueOf(java.lang.String)
meth public static org.pqlayout.bridge.DateOrder[] values()
supr java.lang.Enum<org.pqlayout.bridge.DateOrder>

CLSS public final !enum org.pqlayout.bridge.DecimalMark
fld public final static org.pqlayout.bridge.DecimalMark AUTO
fld public final static org.pqlayout.bridge.DecimalMark COMMA
fld public final static org.pqlayout.bridge.DecimalMark POINT
meth public static org.pqlayout.bridge.DecimalMark valueOf(java.lang.String)
meth public static org.pqlayout.bridge.DecimalMark[] values()
supr java.lang.Enum<org.pqlayout.bridge.DecimalMark>

CLSS public final !enum org.pqlayout.bridge.EmptyWeights
fld public final static org.pqlayout.bridge.EmptyWeights LEAVE_OUT
fld public final static org.pqlayout.bridge.EmptyWeights REFUSE
fld public final static org.pqlayout.bridge.EmptyWeights USE_DEFAULT
meth public static org.pqlayout.bridge.EmptyWeights valueOf(java.lang.String)
meth public static org.pqlayout.bridge.EmptyWeights[] values()
supr java.lang.Enum<org.pqlayout.bridge.EmptyWeights>

CLSS public final org.pqlayout.bridge.GephiLayouts
meth public static boolean restoreDrawing(org.gephi.graph.api.GraphModel)
meth public static java.util.Optional<org.pqlayout.bridge.GephiResult> current(org.gephi.graph.api.GraphModel)
meth public static org.pqlayout.bridge.GephiResult layOut(org.gephi.graph.api.GraphModel)
meth public static org.pqlayout.bridge.GephiResult layOut(org.gephi.graph.api.GraphModel,org.pqlayout.bridge.LayoutSettings)
meth public static org.pqlayout.bridge.GephiResult layOut(org.gephi.graph.api.GraphModel,org.pqlayout.bridge.LayoutSettings,org.pqlayout.bridge.SpineStyle)
supr java.lang.Object

CLSS public abstract interface org.pqlayout.bridge.GephiResult
meth public abstract int page(org.gephi.graph.api.Edge)
meth public abstract int position(org.gephi.graph.api.Node)
meth public abstract java.util.List<java.lang.String> write()
meth public abstract java.util.List<java.lang.String> write(org.pqlayout.bridge.SpineStyle)
meth public abstract java.util.List<org.gephi.graph.api.Edge> inversionEdges()
meth public abstract java.util.List<org.gephi.graph.api.Edge> witnessEdges()
meth public abstract org.pqlayout.bridge.GraphSnapshot snapshot()
meth public abstract org.pqlayout.core.LayoutResult layoutResult()
meth public abstract org.pqlayout.drawing.Diagram diagram()
meth public int pages()
meth public java.lang.String summary()
meth public org.pqlayout.core.PqLayout layout()

CLSS public abstract interface org.pqlayout.bridge.GraphSnapshot
meth public abstract boolean isDirected(int)
meth public abstract boolean isWholeGraph()
meth public abstract double weight(int)
meth public abstract int indexOf(org.gephi.graph.api.Edge)
meth public abstract int indexOf(org.gephi.graph.api.Node)
meth public abstract java.awt.Color color(int)
meth public abstract java.lang.String label(int)
meth public abstract java.lang.String weightColumn()
meth public abstract java.lang.String weightText(int)
meth public abstract java.util.List<java.lang.String> notes()
meth public abstract java.util.List<java.lang.String> warnings()
meth public abstract java.util.List<org.gephi.graph.api.Edge> edges(int)
meth public abstract org.gephi.graph.api.Edge edge(int)
meth public abstract org.gephi.graph.api.GraphModel graphModel()
meth public abstract org.gephi.graph.api.Node node(int)
meth public abstract org.pqlayout.bridge.GephiResult resultOf(org.pqlayout.core.LayoutResult)
meth public abstract org.pqlayout.bridge.GephiResult search(org.pqlayout.core.SearchListener)
meth public abstract org.pqlayout.bridge.LayoutSettings settings()
meth public abstract org.pqlayout.core.LayoutOptions options()
meth public abstract org.pqlayout.core.WeightedGraph graph()
meth public org.pqlayout.bridge.GephiResult search()
meth public static org.pqlayout.bridge.GraphSnapshot read(org.gephi.graph.api.GraphModel,org.pqlayout.bridge.LayoutSettings)

CLSS public final org.pqlayout.bridge.LayoutSettings
meth public boolean equals(java.lang.Object)
meth public boolean heaviestFirst()
meth public boolean isOrderAutomatic()
meth public double defaultWeight()
meth public int hashCode()
meth public int maxPages()
meth public int shuffles()
meth public int threads()
meth public java.lang.String toString()
meth public java.util.Optional<java.lang.String> colorBy()
meth public java.util.Optional<java.lang.String> first()
meth public java.util.Optional<java.lang.String> groupBy()
meth public java.util.Optional<java.lang.String> last()
meth public java.util.Optional<java.lang.String> orderColumn()
meth public java.util.Optional<java.lang.String> weightColumn()
meth public java.util.Optional<java.time.Duration> time()
meth public long seed()
meth public org.pqlayout.bridge.DateOrder dateOrder()
meth public org.pqlayout.bridge.DecimalMark decimalMark()
meth public org.pqlayout.bridge.EmptyWeights emptyWeights()
meth public org.pqlayout.bridge.LayoutSettings withAutomaticOrder()
meth public org.pqlayout.bridge.LayoutSettings withColorBy(java.lang.String)
meth public org.pqlayout.bridge.LayoutSettings withDateOrder(org.pqlayout.bridge.DateOrder)
meth public org.pqlayout.bridge.LayoutSettings withDecimalMark(org.pqlayout.bridge.DecimalMark)
meth public org.pqlayout.bridge.LayoutSettings withDefaultWeight(double)
meth public org.pqlayout.bridge.LayoutSettings withEmptyWeights(org.pqlayout.bridge.EmptyWeights)
meth public org.pqlayout.bridge.LayoutSettings withFirst(java.lang.String)
meth public org.pqlayout.bridge.LayoutSettings withGroupBy(java.lang.String)
meth public org.pqlayout.bridge.LayoutSettings withHeaviestFirst(boolean)
meth public org.pqlayout.bridge.LayoutSettings withKeep(org.pqlayout.core.Keep)
meth public org.pqlayout.bridge.LayoutSettings withLast(java.lang.String)
meth public org.pqlayout.bridge.LayoutSettings withMaxPages(int)
meth public org.pqlayout.bridge.LayoutSettings withMerge(org.pqlayout.bridge.Merge)
meth public org.pqlayout.bridge.LayoutSettings withOrder(org.pqlayout.bridge.NodeOrder)
meth public org.pqlayout.bridge.LayoutSettings withOrderColumn(java.lang.String)
meth public org.pqlayout.bridge.LayoutSettings withSeed(long)
meth public org.pqlayout.bridge.LayoutSettings withShuffles(int)
meth public org.pqlayout.bridge.LayoutSettings withThreads(int)
meth public org.pqlayout.bridge.LayoutSettings withTime(java.time.Duration)
meth public org.pqlayout.bridge.LayoutSettings withWeightColumn(java.lang.String)
meth public org.pqlayout.bridge.Merge merge()
meth public org.pqlayout.bridge.NodeOrder order()
meth public org.pqlayout.core.Keep keep()
meth public static org.pqlayout.bridge.LayoutSettings defaults()
supr java.lang.Object

CLSS public final !enum org.pqlayout.bridge.Merge
fld public final static org.pqlayout.bridge.Merge MAX
fld public final static org.pqlayout.bridge.Merge MEAN
fld public final static org.pqlayout.bridge.Merge MIN
fld public final static org.pqlayout.bridge.Merge NONE
fld public final static org.pqlayout.bridge.Merge SUM
meth public static org.pqlayout.bridge.Merge valueOf(java.lang.String)
meth public static org.pqlayout.bridge.Merge[] values()
supr java.lang.Enum<org.pqlayout.bridge.Merge>

CLSS public final !enum org.pqlayout.bridge.NodeOrder
fld public final static org.pqlayout.bridge.NodeOrder COLUMN
fld public final static org.pqlayout.bridge.NodeOrder DIRECTED
fld public final static org.pqlayout.bridge.NodeOrder INPUT
fld public final static org.pqlayout.bridge.NodeOrder LABEL
fld public final static org.pqlayout.bridge.NodeOrder OPTIMIZE
fld public final static org.pqlayout.bridge.NodeOrder POSITION
fld public final static org.pqlayout.bridge.NodeOrder SEPARATED
fld public final static org.pqlayout.bridge.NodeOrder TIME
meth public static org.pqlayout.bridge.NodeOrder valueOf(java.lang.String)
meth public static org.pqlayout.bridge.NodeOrder[] values()
supr java.lang.Enum<org.pqlayout.bridge.NodeOrder>

CLSS public final org.pqlayout.bridge.ResultColumns
fld public final static java.lang.String INVERSION = "pq_inversion"
fld public final static java.lang.String LEFT_OUT = "pq_left_out"
fld public final static java.lang.String ORDER = "pq_order"
fld public final static java.lang.String PAGE = "pq_page"
supr java.lang.Object

CLSS public final org.pqlayout.bridge.SpineStyle
meth public boolean colorEdges()
meth public boolean equals(java.lang.Object)
meth public boolean moveSettled()
meth public boolean shrinkNodes()
meth public double spacing()
meth public int hashCode()
meth public org.pqlayout.bridge.SpineStyle withColorEdges(boolean)
meth public org.pqlayout.bridge.SpineStyle withMoveSettled(boolean)
meth public org.pqlayout.bridge.SpineStyle withShrinkNodes(boolean)
meth public org.pqlayout.bridge.SpineStyle withSpacing(double)
meth public static org.pqlayout.bridge.SpineStyle defaults()
supr java.lang.Object

CLSS public final org.pqlayout.cli.Pqn
meth public static void main(java.lang.String[])
supr java.lang.Object

CLSS public final org.pqlayout.core.Conflict
innr public final static !enum Kind
intf java.io.Serializable
meth public int heavier()
meth public int lighter()
meth public java.lang.String toString()
meth public org.pqlayout.core.Conflict$Kind kind()
supr java.lang.Object

CLSS public final static !enum org.pqlayout.core.Conflict$Kind
 outer org.pqlayout.core.Conflict
fld public final static org.pqlayout.core.Conflict$Kind CROSSING
fld public final static org.pqlayout.core.Conflict$Kind NESTING
fld public final static org.pqlayout.core.Conflict$Kind PSEUDO_NESTING
meth public java.lang.String toString()
meth public static org.pqlayout.core.Conflict$Kind valueOf(java.lang.String)
meth public static org.pqlayout.core.Conflict$Kind[] values()
supr java.lang.Enum<org.pqlayout.core.Conflict$Kind>

CLSS public final org.pqlayout.core.CountingBound
meth public double[] bandTops()
meth public int cells()
meth public int pages()
meth public int suffix()
meth public int[] edgesIn(org.pqlayout.core.WeightedGraph)
meth public int[] multipliers()
meth public int[] nodes()
meth public static org.pqlayout.core.CountingBound of(int[],double[],int,int,int[])
supr java.lang.Object

CLSS public final org.pqlayout.core.InvalidLayoutException
meth public java.util.Optional<org.pqlayout.core.Conflict> conflict()
supr java.lang.IllegalArgumentException

CLSS public final org.pqlayout.core.JGraphTAdapter<%0 extends java.lang.Object, %1 extends java.lang.Object>
meth public int[] nodes(java.util.List<{org.pqlayout.core.JGraphTAdapter%0}>)
meth public java.util.List<{org.pqlayout.core.JGraphTAdapter%0}> order(org.pqlayout.core.PqLayout)
meth public java.util.List<{org.pqlayout.core.JGraphTAdapter%1}> edges(int[])
meth public java.util.Map<{org.pqlayout.core.JGraphTAdapter%1},java.lang.Integer> pages(org.pqlayout.core.PqLayout)
meth public org.pqlayout.core.PqLayout layout(java.util.List<{org.pqlayout.core.JGraphTAdapter%0}>,java.util.Map<{org.pqlayout.core.JGraphTAdapter%1},java.lang.Integer>)
meth public org.pqlayout.core.WeightedGraph graph()
meth public static <%0 extends java.lang.Object, %1 extends java.lang.Object> org.pqlayout.core.JGraphTAdapter<{%%0},{%%1}> of(org.jgrapht.Graph<{%%0},{%%1}>)
meth public static org.jgrapht.Graph<java.lang.String,java.lang.Integer> toJGraphT(org.pqlayout.core.WeightedGraph)
supr java.lang.Object

CLSS public final !enum org.pqlayout.core.Keep
fld public final static org.pqlayout.core.Keep EDGES
fld public final static org.pqlayout.core.Keep WEIGHT
meth public static org.pqlayout.core.Keep valueOf(java.lang.String)
meth public static org.pqlayout.core.Keep[] values()
supr java.lang.Enum<org.pqlayout.core.Keep>

CLSS public final org.pqlayout.core.LayoutOptions
meth public org.pqlayout.core.LayoutOptions withDirectedOrder()
meth public org.pqlayout.core.LayoutOptions withFirst(int)
meth public org.pqlayout.core.LayoutOptions withFixedOrder(int[])
meth public org.pqlayout.core.LayoutOptions withGroups(int[])
meth public org.pqlayout.core.LayoutOptions withKeep(org.pqlayout.core.Keep)
meth public org.pqlayout.core.LayoutOptions withKeep(org.pqlayout.core.Keep,double[])
meth public org.pqlayout.core.LayoutOptions withLast(int)
meth public org.pqlayout.core.LayoutOptions withMaxPages(int)
meth public org.pqlayout.core.LayoutOptions withSeed(long)
meth public org.pqlayout.core.LayoutOptions withSeparatedSides()
meth public org.pqlayout.core.LayoutOptions withShuffles(int)
meth public org.pqlayout.core.LayoutOptions withStartingLayout(org.pqlayout.core.PqLayout)
meth public org.pqlayout.core.LayoutOptions withThreads(int)
meth public org.pqlayout.core.LayoutOptions withTime(java.time.Duration)
meth public org.pqlayout.core.OrderConstraints constraintsFor(org.pqlayout.core.WeightedGraph)
meth public static org.pqlayout.core.LayoutOptions defaults()
supr java.lang.Object

CLSS public final org.pqlayout.core.LayoutResult
innr public final static !enum Scope
meth public boolean isOptimal()
meth public boolean isOrderFixed()
meth public boolean isSeparated()
meth public int lowerBound()
meth public int pages()
meth public int[] inversion()
meth public int[] witness()
meth public java.lang.String summary()
meth public java.lang.String toString()
meth public java.util.Optional<org.pqlayout.core.CountingBound> counting()
meth public java.util.Optional<org.pqlayout.core.PageBudget> pageBudget()
meth public java.util.Optional<org.pqlayout.core.Shuffles> shuffles()
meth public org.pqlayout.core.LayoutResult withCounting(org.pqlayout.core.CountingBound)
meth public org.pqlayout.core.LayoutResult withPageBudget(int,org.pqlayout.core.Keep,double[],boolean)
meth public org.pqlayout.core.LayoutResult withShuffles(org.pqlayout.core.Shuffles)
meth public org.pqlayout.core.LayoutResult$Scope scope()
meth public org.pqlayout.core.OrderConstraints constraints()
meth public org.pqlayout.core.PqLayout layout()
meth public static org.pqlayout.core.LayoutResult of(org.pqlayout.core.PqLayout,int,int[],org.pqlayout.core.LayoutResult$Scope)
meth public static org.pqlayout.core.LayoutResult of(org.pqlayout.core.PqLayout,int,int[],org.pqlayout.core.LayoutResult$Scope,org.pqlayout.core.OrderConstraints)
supr java.lang.Object

CLSS public final static !enum org.pqlayout.core.LayoutResult$Scope
 outer org.pqlayout.core.LayoutResult
fld public final static org.pqlayout.core.LayoutResult$Scope ALL_ORDERS
fld public final static org.pqlayout.core.LayoutResult$Scope CONSTRAINED_ORDERS
fld public final static org.pqlayout.core.LayoutResult$Scope FIXED_ORDER
fld public final static org.pqlayout.core.LayoutResult$Scope SEPARATED_ORDERS
meth public static org.pqlayout.core.LayoutResult$Scope valueOf(java.lang.String)
meth public static org.pqlayout.core.LayoutResult$Scope[] values()
supr java.lang.Enum<org.pqlayout.core.LayoutResult$Scope>

CLSS public final org.pqlayout.core.LayoutSearch
meth public static org.pqlayout.core.LayoutResult run(org.pqlayout.core.WeightedGraph,org.pqlayout.core.LayoutOptions)
meth public static org.pqlayout.core.LayoutResult run(org.pqlayout.core.WeightedGraph,org.pqlayout.core.LayoutOptions,org.pqlayout.core.SearchListener)
supr java.lang.Object

CLSS public final org.pqlayout.core.LowerBoundProof
innr public final static !enum Verdict
meth public static org.pqlayout.core.LowerBoundProof$Verdict check(org.pqlayout.core.LayoutResult,java.time.Duration)
meth public static void writeDimacs(org.pqlayout.core.LayoutResult,java.lang.Appendable) throws java.io.IOException
supr java.lang.Object

CLSS public final static !enum org.pqlayout.core.LowerBoundProof$Verdict
 outer org.pqlayout.core.LowerBoundProof
fld public final static org.pqlayout.core.LowerBoundProof$Verdict PROVEN
fld public final static org.pqlayout.core.LowerBoundProof$Verdict REFUTED
fld public final static org.pqlayout.core.LowerBoundProof$Verdict UNDECIDED
meth public static org.pqlayout.core.LowerBoundProof$Verdict valueOf(java.lang.String)
meth public static org.pqlayout.core.LowerBoundProof$Verdict[] values()
supr java.lang.Enum<org.pqlayout.core.LowerBoundProof$Verdict>

CLSS public final org.pqlayout.core.OrderConstraints
meth public boolean isEmpty()
meth public int beforeCount()
meth public int earlier(int)
meth public int groupOf(int)
meth public int later(int)
meth public int[][] groups()
meth public java.util.OptionalInt first()
meth public java.util.OptionalInt last()
meth public org.pqlayout.core.OrderConstraints withBefore(int[],int[])
meth public org.pqlayout.core.OrderConstraints withFirst(int)
meth public org.pqlayout.core.OrderConstraints withGroups(int[])
meth public org.pqlayout.core.OrderConstraints withLast(int)
meth public static org.pqlayout.core.OrderConstraints none()
meth public void check(org.pqlayout.core.WeightedGraph,int[])
supr java.lang.Object

CLSS public final org.pqlayout.core.PageBudget
meth public boolean isProvenBest()
meth public double edgeShare()
meth public int maxPages()
meth public java.lang.String toString()
meth public java.util.OptionalDouble weightShare()
meth public org.pqlayout.core.Keep keep()
supr java.lang.Object

CLSS public final org.pqlayout.core.PqLayout
meth public boolean isLeftOut(int)
meth public int edgesOnPage(int)
meth public int left(int)
meth public int leftOutCount()
meth public int nodeAt(int)
meth public int page(int)
meth public int pageCount()
meth public int position(int)
meth public int right(int)
meth public int[] largestInversion()
meth public int[] order()
meth public java.lang.String toString()
meth public java.util.Optional<org.pqlayout.core.Conflict> conflict(int,int)
meth public org.pqlayout.core.WeightedGraph graph()
meth public static org.pqlayout.core.PqLayout forOrder(org.pqlayout.core.WeightedGraph,int[])
meth public static org.pqlayout.core.PqLayout of(org.pqlayout.core.WeightedGraph,int[],int[])
meth public static org.pqlayout.core.PqLayout ofKept(org.pqlayout.core.WeightedGraph,int[],int[])
supr java.lang.Object

CLSS public abstract interface org.pqlayout.core.SearchListener
meth public boolean cancelled()
meth public void improved(org.pqlayout.core.LayoutResult)
meth public void progress(double,int,int)
meth public void shuffling(int,int)

CLSS public final org.pqlayout.core.Shuffles
meth public int own()
meth public int[] pages()
meth public java.lang.String toString()
meth public static org.pqlayout.core.Shuffles of(int,int[])
supr java.lang.Object

CLSS public final org.pqlayout.core.WeightedGraph
innr public final static Builder
meth public boolean isLoop(int)
meth public double weight(int)
meth public int degree(int)
meth public int distinctWeights()
meth public int edgeCount()
meth public int incidentEdge(int,int)
meth public int indexOf(java.lang.String)
meth public int loopCount()
meth public int nodeCount()
meth public int opposite(int,int)
meth public int parallelEdgeCount()
meth public int rank(int)
meth public int source(int)
meth public int target(int)
meth public java.lang.String id(int)
meth public java.lang.String toString()
meth public org.pqlayout.core.WeightedGraph subgraph(int[])
meth public org.pqlayout.core.WeightedGraph withWeights(double[])
meth public static org.pqlayout.core.WeightedGraph of(int,int[],int[],double[])
meth public static org.pqlayout.core.WeightedGraph$Builder builder()
supr java.lang.Object

CLSS public final static org.pqlayout.core.WeightedGraph$Builder
 outer org.pqlayout.core.WeightedGraph
meth public int addEdge(int,int,double)
meth public int addEdge(java.lang.String,java.lang.String,double)
meth public int addNode(java.lang.String)
meth public org.pqlayout.core.WeightedGraph build()
supr java.lang.Object

CLSS public abstract org.pqlayout.core.bounds.Bound
meth public abstract boolean isUpper()
meth public final int pages()
meth public final java.lang.String name()
meth public final java.lang.String reason()
meth public final java.lang.String toString()
meth public final org.pqlayout.core.bounds.Quantity quantity()
supr java.lang.Object

CLSS public final org.pqlayout.core.bounds.BoundsTable
meth public int lower(org.pqlayout.core.bounds.Quantity)
meth public int upper(org.pqlayout.core.bounds.Quantity)
meth public java.lang.String summary(org.pqlayout.core.bounds.Quantity)
meth public java.lang.String toString()
meth public java.util.List<org.pqlayout.core.bounds.Bound> rows(org.pqlayout.core.bounds.Quantity)
meth public static org.pqlayout.core.bounds.BoundsTable of(org.pqlayout.core.LayoutResult)
meth public static org.pqlayout.core.bounds.BoundsTable of(org.pqlayout.core.WeightedGraph)
meth public static org.pqlayout.core.bounds.BoundsTable of(org.pqlayout.core.WeightedGraph,org.pqlayout.core.onepage.OnePageFit)
supr java.lang.Object

CLSS public final org.pqlayout.core.bounds.LowerBound
meth public boolean isUpper()
meth public int[] nodes()
supr org.pqlayout.core.bounds.Bound

CLSS public final org.pqlayout.core.bounds.PathDecomposition
meth public int bagCount()
meth public int width()
meth public int[] bag(int)
meth public static org.pqlayout.core.bounds.PathDecomposition find(org.pqlayout.core.WeightedGraph)
meth public static org.pqlayout.core.bounds.PathDecomposition forOrder(org.pqlayout.core.WeightedGraph,int[])
meth public static org.pqlayout.core.bounds.PathDecomposition of(org.pqlayout.core.WeightedGraph,java.util.List<int[]>)
supr java.lang.Object

CLSS public final !enum org.pqlayout.core.bounds.Quantity
fld public final static org.pqlayout.core.bounds.Quantity ALL_WEIGHTS
fld public final static org.pqlayout.core.bounds.Quantity GIVEN_WEIGHTS
meth public java.lang.String description()
meth public java.lang.String symbol()
meth public static org.pqlayout.core.bounds.Quantity valueOf(java.lang.String)
meth public static org.pqlayout.core.bounds.Quantity[] values()
supr java.lang.Enum<org.pqlayout.core.bounds.Quantity>

CLSS public final org.pqlayout.core.bounds.UpperBound
meth public boolean isUpper()
meth public org.pqlayout.core.PqLayout layout()
supr org.pqlayout.core.bounds.Bound

CLSS public final org.pqlayout.core.bounds.UpperBounds
meth public static java.util.List<org.pqlayout.core.bounds.UpperBound> of(org.pqlayout.core.WeightedGraph)
meth public static org.pqlayout.core.bounds.UpperBound of(org.pqlayout.core.bounds.PathDecomposition)
supr java.lang.Object

CLSS public final org.pqlayout.core.generate.CircularArcs
meth public int count()
meth public int end(int)
meth public int start(int)
meth public org.pqlayout.core.WeightedGraph reduction(int)
meth public static org.pqlayout.core.generate.CircularArcs of(int[],int[])
meth public static org.pqlayout.core.generate.CircularArcs random(int,long)
supr java.lang.Object

CLSS public final org.pqlayout.core.generate.CompleteGraphs
meth public static org.pqlayout.core.WeightedGraph bipartite(int,int)
meth public static org.pqlayout.core.WeightedGraph complete(int)
meth public static org.pqlayout.core.WeightedGraph completeForCounting(int)
supr java.lang.Object

CLSS public final org.pqlayout.core.generate.HardWeights
meth public static org.pqlayout.core.LayoutResult search(org.pqlayout.core.WeightedGraph,long)
meth public static org.pqlayout.core.LayoutResult search(org.pqlayout.core.WeightedGraph,long,java.time.Duration)
supr java.lang.Object

CLSS public final org.pqlayout.core.generate.OnePageGraphs
meth public static boolean hasOneSize(org.pqlayout.core.onepage.Family)
meth public static int fewestNodes(org.pqlayout.core.onepage.Family)
meth public static org.pqlayout.core.WeightedGraph random(org.pqlayout.core.onepage.Family,int,long)
supr java.lang.Object

CLSS public final org.pqlayout.core.generate.OnePageWeights
meth public static org.pqlayout.core.WeightedGraph forOrder(org.pqlayout.core.WeightedGraph,int[])
supr java.lang.Object

CLSS public final org.pqlayout.core.generate.TwoTrees
meth public static org.pqlayout.core.WeightedGraph g(int)
meth public static org.pqlayout.core.WeightedGraph h(int)
supr java.lang.Object

CLSS public final !enum org.pqlayout.core.onepage.Family
fld public final static org.pqlayout.core.onepage.Family CATERPILLAR
fld public final static org.pqlayout.core.onepage.Family CYCLE
fld public final static org.pqlayout.core.onepage.Family CYCLE_WITH_CATERPILLAR
fld public final static org.pqlayout.core.onepage.Family FOUR_CYCLE_WITH_TWO_CATERPILLARS
fld public final static org.pqlayout.core.onepage.Family K23
fld public final static org.pqlayout.core.onepage.Family K4_MINUS_EDGE
fld public final static org.pqlayout.core.onepage.Family LEGGED_CYCLE
fld public final static org.pqlayout.core.onepage.Family SINGLE_NODE
fld public final static org.pqlayout.core.onepage.Family TREE
fld public final static org.pqlayout.core.onepage.Family TRIANGLE_WITH_TWO_CATERPILLARS
meth public java.lang.String description()
meth public java.lang.String id()
meth public static org.pqlayout.core.onepage.Family valueOf(java.lang.String)
meth public static org.pqlayout.core.onepage.Family[] values()
supr java.lang.Enum<org.pqlayout.core.onepage.Family>

CLSS public final !enum org.pqlayout.core.onepage.ForbiddenMinor
fld public final static org.pqlayout.core.onepage.ForbiddenMinor F1
fld public final static org.pqlayout.core.onepage.ForbiddenMinor F2
fld public final static org.pqlayout.core.onepage.ForbiddenMinor F3
fld public final static org.pqlayout.core.onepage.ForbiddenMinor F4
fld public final static org.pqlayout.core.onepage.ForbiddenMinor F5
fld public final static org.pqlayout.core.onepage.ForbiddenMinor F6
fld public final static org.pqlayout.core.onepage.ForbiddenMinor F7
fld public final static org.pqlayout.core.onepage.ForbiddenMinor F8
meth public java.lang.String description()
meth public org.pqlayout.core.WeightedGraph graph()
meth public static org.pqlayout.core.onepage.ForbiddenMinor valueOf(java.lang.String)
meth public static org.pqlayout.core.onepage.ForbiddenMinor[] values()
supr java.lang.Enum<org.pqlayout.core.onepage.ForbiddenMinor>

CLSS public final org.pqlayout.core.onepage.MinorWitness
meth public double[] weights()
meth public int[] branchSet(int)
meth public int[] edges()
meth public int[] nodes()
meth public java.lang.String toString()
meth public org.pqlayout.core.onepage.ForbiddenMinor minor()
supr java.lang.Object

CLSS public final org.pqlayout.core.onepage.OnePageFit
innr public final static !enum Answer
meth public int[] witness()
meth public java.lang.String summary()
meth public java.lang.String toString()
meth public java.util.Optional<org.pqlayout.core.PqLayout> layout()
meth public org.pqlayout.core.onepage.OnePageFit$Answer answer()
meth public static org.pqlayout.core.onepage.OnePageFit decide(org.pqlayout.core.WeightedGraph)
meth public static org.pqlayout.core.onepage.OnePageFit decide(org.pqlayout.core.WeightedGraph,java.time.Duration,java.util.function.BooleanSupplier)
meth public static org.pqlayout.core.onepage.OnePageFit decide(org.pqlayout.core.WeightedGraph,java.util.function.BooleanSupplier)
meth public static org.pqlayout.core.onepage.OnePageFit of(org.pqlayout.core.LayoutResult,java.util.function.BooleanSupplier)
supr java.lang.Object

CLSS public final static !enum org.pqlayout.core.onepage.OnePageFit$Answer
 outer org.pqlayout.core.onepage.OnePageFit
fld public final static org.pqlayout.core.onepage.OnePageFit$Answer NO
fld public final static org.pqlayout.core.onepage.OnePageFit$Answer UNDECIDED
fld public final static org.pqlayout.core.onepage.OnePageFit$Answer YES
meth public static org.pqlayout.core.onepage.OnePageFit$Answer valueOf(java.lang.String)
meth public static org.pqlayout.core.onepage.OnePageFit$Answer[] values()
supr java.lang.Enum<org.pqlayout.core.onepage.OnePageFit$Answer>

CLSS public final org.pqlayout.core.onepage.OnePageLayouts
meth public static java.util.Optional<int[]> order(org.pqlayout.core.WeightedGraph)
meth public static java.util.Optional<org.pqlayout.core.PqLayout> layout(org.pqlayout.core.WeightedGraph)
supr java.lang.Object

CLSS public final org.pqlayout.core.onepage.Recognition
meth public boolean isOnePage()
meth public int componentCount()
meth public int componentOf(int)
meth public java.lang.String summary()
meth public java.lang.String toString()
meth public java.util.Map<org.pqlayout.core.onepage.Family,java.lang.Integer> familyCounts()
meth public java.util.Optional<org.pqlayout.core.onepage.Family> family(int)
meth public java.util.Optional<org.pqlayout.core.onepage.MinorWitness> witness()
meth public static org.pqlayout.core.onepage.Recognition of(org.pqlayout.core.WeightedGraph)
supr java.lang.Object

CLSS public final org.pqlayout.drawing.Diagram
meth public boolean hasNumericWeights()
meth public boolean isDirected(int)
meth public boolean isHeaviestFirst()
meth public double shownWeight(int)
meth public java.awt.Color nodeColor(int)
meth public java.lang.String colorName()
meth public java.lang.String colorValue(int)
meth public java.lang.String edgeLabel(int)
meth public java.lang.String group(int)
meth public java.lang.String groupName()
meth public java.lang.String label(int)
meth public java.lang.String title()
meth public java.lang.String weightName()
meth public java.lang.String weightText(int)
meth public java.util.List<java.lang.String> notes()
meth public java.util.List<java.lang.String> warnings()
meth public java.util.Map<java.lang.String,java.awt.Color> colorKey()
meth public java.util.Optional<org.pqlayout.core.LayoutResult> result()
meth public org.pqlayout.core.PqLayout layout()
meth public org.pqlayout.drawing.Diagram withColorsBy(java.lang.String,java.util.function.IntFunction<java.lang.String>)
meth public org.pqlayout.drawing.Diagram withDirected(java.util.function.IntPredicate)
meth public org.pqlayout.drawing.Diagram withEdgeLabels(java.util.function.IntFunction<java.lang.String>)
meth public org.pqlayout.drawing.Diagram withGroups(java.lang.String,java.util.function.IntFunction<java.lang.String>)
meth public org.pqlayout.drawing.Diagram withHeaviestFirst(boolean)
meth public org.pqlayout.drawing.Diagram withLabels(java.util.function.IntFunction<java.lang.String>)
meth public org.pqlayout.drawing.Diagram withNodeColors(java.util.function.IntFunction<java.awt.Color>)
meth public org.pqlayout.drawing.Diagram withNotes(java.util.List<java.lang.String>)
meth public org.pqlayout.drawing.Diagram withTitle(java.lang.String)
meth public org.pqlayout.drawing.Diagram withWarnings(java.util.List<java.lang.String>)
meth public org.pqlayout.drawing.Diagram withWeightName(java.lang.String)
meth public org.pqlayout.drawing.Diagram withWeightTexts(java.util.function.IntFunction<java.lang.String>)
meth public org.pqlayout.drawing.Diagram withWeightTexts(java.util.function.IntFunction<java.lang.String>,boolean)
meth public static org.pqlayout.drawing.Diagram of(org.pqlayout.core.LayoutResult)
meth public static org.pqlayout.drawing.Diagram of(org.pqlayout.core.PqLayout)
supr java.lang.Object

CLSS public final org.pqlayout.drawing.PagePalette
fld public final static int DISTINCT_PAGES = 10
meth public static boolean isAbove(int)
meth public static java.awt.Color color(int,int)
meth public static java.awt.Color color(int,int,boolean)
meth public static java.lang.String hex(java.awt.Color)
supr java.lang.Object

CLSS public final org.pqlayout.drawing.PageSelection
meth public boolean contains(int)
meth public boolean equals(java.lang.Object)
meth public boolean isAll()
meth public int hashCode()
meth public java.lang.String toString()
meth public static org.pqlayout.drawing.PageSelection all()
meth public static org.pqlayout.drawing.PageSelection of(java.util.BitSet)
meth public static org.pqlayout.drawing.PageSelection parse(java.lang.String)
supr java.lang.Object

CLSS public final org.pqlayout.drawing.PictureOptions
fld public final static double MAX_ARC_HEIGHT = 10.0
fld public final static double MIN_ARC_HEIGHT = 0.05
innr public final static !enum Labels
innr public final static !enum View
meth public boolean equals(java.lang.Object)
meth public boolean hasLegend()
meth public boolean isVertical()
meth public boolean isViewAutomatic()
meth public boolean showsLeftOut()
meth public double arcHeight()
meth public int hashCode()
meth public int maxArcs()
meth public org.pqlayout.drawing.PageSelection pages()
meth public org.pqlayout.drawing.PictureOptions withArcHeight(double)
meth public org.pqlayout.drawing.PictureOptions withAutomaticView()
meth public org.pqlayout.drawing.PictureOptions withLabels(org.pqlayout.drawing.PictureOptions$Labels)
meth public org.pqlayout.drawing.PictureOptions withLeftOut(boolean)
meth public org.pqlayout.drawing.PictureOptions withLegend(boolean)
meth public org.pqlayout.drawing.PictureOptions withMaxArcs(int)
meth public org.pqlayout.drawing.PictureOptions withPages(org.pqlayout.drawing.PageSelection)
meth public org.pqlayout.drawing.PictureOptions withVertical(boolean)
meth public org.pqlayout.drawing.PictureOptions withView(org.pqlayout.drawing.PictureOptions$View)
meth public org.pqlayout.drawing.PictureOptions$Labels labels()
meth public org.pqlayout.drawing.PictureOptions$View view()
meth public org.pqlayout.drawing.PictureOptions$View viewFor(int)
meth public static org.pqlayout.drawing.PictureOptions defaults()
supr java.lang.Object

CLSS public final static !enum org.pqlayout.drawing.PictureOptions$Labels
 outer org.pqlayout.drawing.PictureOptions
fld public final static org.pqlayout.drawing.PictureOptions$Labels ALL
fld public final static org.pqlayout.drawing.PictureOptions$Labels AUTO
fld public final static org.pqlayout.drawing.PictureOptions$Labels NONE
meth public static org.pqlayout.drawing.PictureOptions$Labels valueOf(java.lang.String)
meth public static org.pqlayout.drawing.PictureOptions$Labels[] values()
supr java.lang.Enum<org.pqlayout.drawing.PictureOptions$Labels>

CLSS public final static !enum org.pqlayout.drawing.PictureOptions$View
 outer org.pqlayout.drawing.PictureOptions
fld public final static org.pqlayout.drawing.PictureOptions$View ROWS
fld public final static org.pqlayout.drawing.PictureOptions$View SPINE
meth public static org.pqlayout.drawing.PictureOptions$View valueOf(java.lang.String)
meth public static org.pqlayout.drawing.PictureOptions$View[] values()
supr java.lang.Enum<org.pqlayout.drawing.PictureOptions$View>

CLSS public final org.pqlayout.drawing.Pictures
meth public static java.awt.image.BufferedImage image(org.pqlayout.drawing.Diagram,org.pqlayout.drawing.PictureOptions,int,int)
meth public static java.util.List<java.lang.String> writeHtml(org.pqlayout.drawing.Diagram,org.pqlayout.drawing.PictureOptions,java.io.OutputStream) throws java.io.IOException
meth public static java.util.List<java.lang.String> writePng(org.pqlayout.drawing.Diagram,org.pqlayout.drawing.PictureOptions,java.io.OutputStream) throws java.io.IOException
meth public static java.util.List<java.lang.String> writeSvg(org.pqlayout.drawing.Diagram,org.pqlayout.drawing.PictureOptions,java.io.OutputStream) throws java.io.IOException
supr java.lang.Object

CLSS public final org.pqlayout.filter.ForbiddenMinorFilter
cons public init()
meth public boolean isHideOtherNodes()
meth public java.lang.String getName()
meth public void setHideOtherNodes(boolean)
supr java.lang.Object

CLSS public final org.pqlayout.filter.InversionFilter
cons public init()
meth public boolean isHideOtherNodes()
meth public java.lang.String getName()
meth public void setHideOtherNodes(boolean)
supr java.lang.Object

CLSS public final org.pqlayout.filter.LeftOutFilter
cons public init()
meth public boolean isHideOtherNodes()
meth public java.lang.String getName()
meth public void setHideOtherNodes(boolean)
supr java.lang.Object

CLSS public final org.pqlayout.filter.PageFilter
cons public init()
intf org.gephi.filters.spi.EdgeFilter
meth public boolean evaluate(org.gephi.graph.api.Graph,org.gephi.graph.api.Edge)
meth public boolean init(org.gephi.graph.api.Graph)
meth public java.lang.String getName()
meth public java.lang.String getPages()
meth public org.gephi.filters.spi.FilterProperty[] getProperties()
meth public void finish()
meth public void setPages(java.lang.String)
supr java.lang.Object

CLSS public final org.pqlayout.filter.WitnessFilter
cons public init()
meth public boolean isHideOtherNodes()
meth public java.lang.String getName()
meth public void setHideOtherNodes(boolean)
supr java.lang.Object

CLSS public final org.pqlayout.formats.GraphFile
meth public java.util.List<java.lang.String> warnings()
meth public org.pqlayout.core.LayoutOptions options()
meth public org.pqlayout.core.WeightedGraph graph()
meth public org.pqlayout.drawing.Diagram diagram(org.pqlayout.core.LayoutResult)
meth public static org.pqlayout.formats.GraphFile read(java.nio.file.Path)
meth public static org.pqlayout.formats.GraphFile read(java.nio.file.Path,org.pqlayout.bridge.LayoutSettings)
supr java.lang.Object

CLSS public final org.pqlayout.statistics.PriorityQueueNumber
cons public init()
intf org.gephi.statistics.spi.Statistics
intf org.gephi.utils.longtask.spi.LongTask
meth public boolean cancel()
meth public java.lang.String getReport()
meth public java.util.Optional<java.lang.String> getProblem()
meth public java.util.Optional<org.pqlayout.bridge.GephiResult> getResult()
meth public java.util.Optional<org.pqlayout.bridge.LayoutSettings> getSettings()
meth public void execute(org.gephi.graph.api.GraphModel)
meth public void setProgressTicket(org.gephi.utils.progress.ProgressTicket)
meth public void setReportOnly(boolean)
meth public void setSettings(org.pqlayout.bridge.LayoutSettings)
supr java.lang.Object

