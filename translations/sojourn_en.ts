<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>Background</name>
    <message>
        <source>there is not enough memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a limit on processes or memory allows no further thread</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>BreakpointPane</name>
    <message>
        <source>Add a condition to stop at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Activity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>when it becomes true in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>when it completes in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None yet. On a diagram, right-click an activity or press F9.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not in this game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no such activity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Breakpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stops</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Chains</name>
    <message>
        <source>empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>start, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>deadlock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, at rate %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Graph of the chain</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Charts</name>
    <message>
        <source>total %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>average %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variance of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>steady state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 against time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of the interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distribution of %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distribution of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> (the largest %1 of %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elasticities</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derivatives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensitivity of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elasticity: % of the result for 1 % of the global</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derivative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>some experiments failed or did not converge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effect, from the low level to the high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % intervals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>† aliased with other terms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effects on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level of the factor, from low (−1) to high (1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the other factors at their centres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main effects on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interaction in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>And</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>best setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>best setting, not confirmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Response surface of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R² = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>predicted R² = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality of fit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tornado chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main effects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interaction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Response surface</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality of fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convergence of the connected models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Widest relative half-width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest relative change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A curve for each %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heat map over %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reliability (survival function) of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>simulated, with %1 % confidence intervals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not drawn, as a logarithmic axis has only values above 0: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Infinite or unknown, and not drawn: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probabilities</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Means</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variances of times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean totals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variances of totals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single values: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rewards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be laid over this plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>run %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not drawn as it was kept, since this run lacks: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CompositionNotation</name>
    <message>
        <source>Rep × %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Graph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no model yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not defined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shares %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>contains itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>open it to see its parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect a part to another part, a shared variable or a synchronised action of the same Join.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no free variable that agrees with %2 in type and initial value. A composed part shows only what it shares.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no further activity that could take part in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to add a part like the last one. The inspector changes its model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared Variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to add, then connect it to the parts that share it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synchronised Action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to add, then connect it to the parts that act together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to add a note for the model&apos;s readers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compose your model here
Choose Add Part for each model that belongs in it.
Drag a blue handle from one part to another to share a variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click a part or an instance to see its own model.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>DebuggerFrame</name>
    <message>
        <source>Show the Code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State of the game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Panes of the debugger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>DiagramExport</name>
    <message>
        <source>The model has nothing to draw.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FindBar</name>
    <message>
        <source>Find a name or code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find in the diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous (Shift+Enter)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next (Enter)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FindingsList</name>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No deadlock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deadlocks: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, of which the nearest are</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The path is too long to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replay deadlock %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play a shortest path to this deadlock in the token game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every activity can complete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Activities that never complete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bounds in stable markings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>always %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Fixes</name>
    <message>
        <source>Enter a number or a formula.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the global %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the semicolon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the fraction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure the steady state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out the steady state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap the two</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the impulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be done here. Click the problem to mend it by hand.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>GameTable</name>
    <message>
        <source>and %1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove (Del)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problem with the expression</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>HistoryPane</name>
    <message>
        <source>%1, case %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>KeptRunList</name>
    <message>
        <source>Kept runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete Run…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete run %1? That cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From version %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, from version %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lay the run over the plot, and show the differences from it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;name Run</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>Sojourn will be in English from its next start.</source>
        <comment>name your own language</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The translations were written by a language model. The manual, the examples and messages about a model stay in English. Numbers keep the decimal point.</source>
        <comment>shown when a language is chosen</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lang&amp;uage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>English</source>
        <comment>name your own language</comment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Launch</name>
    <message>
        <source>mpirun was not found. Install Open MPI, or switch off &quot;Solve on these hosts&quot; in the solver&apos;s settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>solving on hosts needs the program sojourn in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a temporary file cannot be written: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mpirun cannot be started: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it ended with the status %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the run on the hosts broke off: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mpirun could not start the run on the hosts: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Library</name>
    <message>
        <source>steady state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>first time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>over [%1]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>average over [%1]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>variance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P(never)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P(ever)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>numerical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>regenerative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>discretized</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>simulation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>numerical solution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>regenerative solution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>discretized solution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 transition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 transitions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 replication</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 replications</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stopped early</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Precision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frozen rates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transient method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most iterations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coarsest step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest replications</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most replications</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative error allowed (default %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confidence level of intervals (default 0.95)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run at least N replications (default 1000)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run at most N replications</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulate at most about N events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed of the random numbers (default 1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep each exponential rate as it was when its activity started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give up on a chain with more states (default 3e7)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lump symmetric states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For steady states and first times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For measures in time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cap the steps of each numerical method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coarsest step in time for general delays (default: chosen to fit them)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threads to use (default 0: one for each core)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rate1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rate2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>age</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>trials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>successes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>full factorial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fractional factorial of resolution %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>face-centred central composite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rotatable central composite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latin hypercube</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensitivity of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effects on %1 (%2 design)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysis of variance of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best setting for %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rounds of the connected models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>global</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>derivative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>elasticity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>term</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>effect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>coefficient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>constant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>aliased with %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sum of squares</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>df</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>residual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lack of fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pure error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>predicted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>solved there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R^2 %1, adjusted %2, predicted %3; residual deviation %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R^2 %1, adjusted %2; residual deviation %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirmed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NOT CONFIRMED: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NOT CONVERGED</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NOT CONVERGED: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PEPA models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JANI models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Möbius projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GreatSPN projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNML nets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNML for PIPE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>,</source>
        <comment>between the thousands of a count</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>all rewards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>solver &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>study &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>connection &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shared variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>process</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>passive rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>population</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page of the manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The manual opens nothing on the web. Copy the address to a browser: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file is in Sojourn&apos;s source code: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No section has all these words. The manual is in English.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Coming from Möbius</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ModelExport</name>
    <message>
        <source>Export a Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model to export:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was exported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be exported as %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Names</name>
    <message>
        <source>“%1” is a keyword of the model language.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name has letters, digits and underscores, and starts with no digit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” already names a global, a place or a declaration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code that uses “%1” has a local variable called “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>NetFixes</name>
    <message>
        <source>Remove the gate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the place %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the gate %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the arcs to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the last case %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>NoticeRow</name>
    <message>
        <source>Notice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PepaEditor</name>
    <message>
        <source>PEPA text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Define rates and processes, and end with the system equation:

think = 0.1;
Client = (request, think).Waiting;
Waiting = (serve, infty).Client;
Server = (serve, 0.8).Server;
Client[20] &lt;serve&gt; Server[2]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;Default Rewards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a reward for each population and throughput, which you can then measure at other times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit the Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Token Game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Rewards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewards added: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was added: the rewards exist, or the model has errors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PEPA model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syntax</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cooperation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parallel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hiding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Guard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With no reward defined, Solve gives every population and throughput. In a reward, count(P) is the number of components in the process P.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PepaPicture</name>
    <message>
        <source>Sequential components</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>× %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each sequential component is drawn here, once the text has no errors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the last picture before the errors in the text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more processes are not drawn.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PictureCommand</name>
    <message>
        <source>use &apos;sojourn export&apos; for pictures</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PlotForm</name>
    <message>
        <source>Label of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Legend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where there is room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beside the plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No legend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run shown does not have this plot&apos;s results.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the line under it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size in mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kept with the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of the plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For drawing it from the command line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the plot</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PlotPane</name>
    <message>
        <source>Plot to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit the plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot the opposite probability, such as the unavailability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewards in the plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the plot %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All of These</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Plots</name>
    <message>
        <source>Plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not converged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no result</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>QMenu</name>
    <message>
        <source>a member has an error in its own model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It shows no variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>plain place</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>QuickReward</name>
    <message>
        <source>The mean marking of %1, added over all instances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean marking of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probability that %1 is marked in some instance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probability that %1 is marked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Completions of %1 per unit of time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time until %1 is first empty in all instances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time until %1 is first empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time until %1 is first marked in some instance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time until %1 is first marked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probability that %1 is empty in all instances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probability that %1 is empty</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Readout</name>
    <message>
        <source>not converged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean marking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probability of being marked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throughput</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ResultRows</name>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 or error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other run has no such result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not converged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The errors alone could explain this difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not converged: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>failed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ResultsBar</name>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over time, until</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of the results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State of the results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop solving the diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Places: mean tokens · chance of being marked. Activities: completions per unit of time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a time above 0, as a number or an expression of globals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No results: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no place or activity to measure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Means over this model&apos;s instances in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A ? marks what has not converged; point at it to see why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solved by %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ResultsView</name>
    <message>
        <source>Comma-separated values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results as &amp;CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results as &amp;Wide CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Analysis as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot as P&amp;NG…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot as &amp;PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot as &amp;SVG…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been solved yet.
Add a reward to say what to measure, then press Solve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a line under Problems to go to its cause.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on from where the run stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit the plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the title, axes and legend, and keep the plot with the project</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RunBar</name>
    <message>
        <source>a condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an activity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a breakpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition to run until</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time to run until</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problem with the run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run or stop the game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run as fast as possible, or stop (F8)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed of play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed: %1 events a second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the time to run until.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A time must be 0 or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run until</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Activity to run until</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RunChanges</name>
    <message>
        <source>%1: changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: in another order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the project or a study&apos;s table changed, in ways that these runs may not have recorded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 to this run: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the same project and settings</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RunChoosers</name>
    <message>
        <source>Study to solve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solver to use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No study</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SanNotation</name>
    <message>
        <source>Multiplicity:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Initially:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicate:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Function:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rank:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Policy:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case %1, with probability %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only places, activities and gates can be connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An inhibitor arc runs from a place to an activity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two places cannot be connected. Tokens move through an activity between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two activities cannot be connected. Put a place between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An input gate comes before its activity. Drag from the gate to the activity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This activity has several cases. Drag from the small circle of one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two gates cannot be connected. A gate stands between places and an activity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An output gate comes after its activity. Drag from the activity to the gate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These two are already connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An extended place has no tokens for an arc to move. Connect it through a gate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A place holds a number of tokens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extended Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An extended place holds a number, an array or a struct.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timed Activity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A timed activity completes after a delay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instantaneous Activity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An instantaneous activity completes at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input Gate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An input gate&apos;s predicate enables an activity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output Gate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An output gate&apos;s code runs when an activity completes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag from one item to another, or click the first, each bend and the second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inhibitor Arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag from a place to the activity that its tokens hold back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A note explains the model to its readers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a number or an expression.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set Probability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set Multiplicity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not defined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared in: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to add, then type its name and Enter. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw your model here
Press P and click to add a place, or T for a timed activity.
Point at an item and drag a blue handle to another to connect them.
Then right-click a place or an activity to measure it.
Or begin with a starter: a standby pair, a repair crew, a queue and more.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Scope</name>
    <message>
        <source>field of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>global, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>constant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>keyword</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an element</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>model, expression</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Sharing</name>
    <message>
        <source>not defined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no variable &apos;%2&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the replica&apos;s number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shared in pieces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>computed: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Spoken</name>
    <message>
        <source>Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, case %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can fire</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Starters</name>
    <message>
        <source>k out of n</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standby with Switch-Over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair Crew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proof-Tested Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Queue</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StateSpaceView</name>
    <message>
        <source>Chain as &amp;Matrix Market…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matrix Market</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chain as &amp;Graphviz…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Graphviz graph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Graph as &amp;SVG…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Graph as &amp;PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop generating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chain is too large to draw.
Export writes it to a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no model yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generating: %1 states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generating…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The states could not be generated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped before all states were found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 states and %2 transitions, after lumping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 states and %2 transitions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model to explore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lump symmetric states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Debug</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Status</name>
    <message>
        <source>about %1 s left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>about %1 h left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>days left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulating: %1 events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generating: %1 states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving: %1 iterations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solved by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped with %1 of %2 results not converged (%3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 results did not converge (%3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has more notes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project could not be solved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more are listed under Problems.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, residual %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solved %1 of %2 experiments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The experiment failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped with %1 of %2 experiments solved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solved %1 experiments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> and </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>results not converged: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped before there was a result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>; then stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>; derivatives not converged: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best setting: %1, where %2 is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving there confirmed the fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not confirmed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Experiment %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (experiment %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These results are from Sojourn %1, and this is %2. Solve again to be sure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (up to %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (down to %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still growing: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StatusHeader</name>
    <message>
        <source>Out of date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has changed since</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State of the run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Messages of the run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details of the run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StudyPreview</name>
    <message>
        <source>Switch Experiments On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch Experiments Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size of the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems of the study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The selected experiments, or all if none is selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 experiment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 experiments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 switched off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No experiments yet</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TablePane</name>
    <message>
        <source>Table to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table of results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only what is plotted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What differs</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TimelineView</name>
    <message>
        <source>Timeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space the events evenly, whatever their times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show More Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show Fewer Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By event</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TokenGamePanel</name>
    <message>
        <source>Can fire</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time %1, event %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by chance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>case %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>p = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Activity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not chosen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>due at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>never due</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>since</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>effort</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>needs over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instance shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time and event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position among the events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back and forth among the events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The instance that this tab shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the Whole Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values of the game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time %1, event %2 of %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (shared)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>WatchPane</name>
    <message>
        <source>Add an expression to watch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reward %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>vanishing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>earned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>earned since %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>first time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>never</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Why</name>
    <message>
        <source>%1, as %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>true</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the predicate of %1 is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds %2, and the arc needs %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds %2, and the inhibitor arc needs fewer than %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a component offers %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no component offers %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the rate of %1 is 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the partners send the same value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the partners send different values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be evaluated here: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not enabled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waits for %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not enabled: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enabled, and due at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can fire</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enabled, but its group %1 has chosen another</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enabled, but an instantaneous activity goes first: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enabled with rank %1, but outranked by %2 with rank %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enabled, but its weight is 0 against %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enabled, but its rate is 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enabled, but its delay never ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code that decides this fails in this marking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partner %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alternative %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gate %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>other instances of this model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is shared with %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not shared: each instance has its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not shared</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>WhyPane</name>
    <message>
        <source>Reasons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an item, or open an instance, to see fewer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Firing it fails: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Firing it changes %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case %1 changes %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is computed by a model further out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not shared with %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No activity changes %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is changed only by %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 last changed at time %2, by %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Canvas</name>
    <message>
        <source>Automatic Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add and Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::CanvasEditor</name>
    <message>
        <source>The clipboard holds nothing that can be drawn here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;name or Edit Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;onnect First to Second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align in a &amp;Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align in a Ro&amp;w</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distribute &amp;Horizontally</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distribute &amp;Vertically</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R&amp;otate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;set Bends and Labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Automatic Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Actual Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Snap to &amp;Grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show &amp;Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diagram as %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 pictures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing Tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Das&amp;hed Lines of the Selection Only</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::CanvasView</name>
    <message>
        <source>Select</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a blue handle to connect. Ctrl+wheel zooms, and Space+drag pans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Bend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resize Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text of the selected item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl and an arrow key select an item, and Page Down its lines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a green activity or case to fire it, and any other to see why it cannot.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::CompositionEditor</name>
    <message>
        <source>Add Part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrap in a Join</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace With</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Synchronised Action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the Part&apos;s Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Rep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Join</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These rewards now measure the whole, over all instances: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a box to replicate it, join it or share its variables. A double click opens it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Document</name>
    <message>
        <source>Edit Note</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::FileCommands</name>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No copy can be kept for recovery after a crash, so save often.
%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was changed by another program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving replaces those changes with yours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sojourn projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be saved. Your work is still open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are lost if you do not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was deleted or moved by another program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was changed by another program. Reloading it can be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be reloaded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sojourn ended before a new project was saved. A copy from %1 was kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sojourn ended before %1 was saved. A copy from %2 was kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file itself is newer than the copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sojourn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a model, say what to measure, and press Solve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a project…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects that you open or save are listed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Examples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects and models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models of other tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Importing %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There was not enough memory to finish the last step. Your work is still open; save it now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Möbius, JANI, GreatSPN, PNML or PEPA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The runs could not be kept beside %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “%1”, and its runs?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save “%1”, to keep its runs?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Form</name>
    <message>
        <source>Change a field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name has letters, digits and _, and is not a keyword.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That name is taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename a struct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove field %2 of struct %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of field %2 of struct %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type of field %2 of struct %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Array size of field %2 of struct %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Array size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove struct %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of struct %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Struct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Declarations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Types, constants and functions for all code, written as in C.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Types</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An extended place can hold a struct, or an array of them. These tables and the code are two views of the same text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a struct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type of global %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove global %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of global %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value of global %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>global %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is modelled, what is assumed, and where the numbers come from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Globals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Named numbers that all code can use. A value may be an expression of the globals above it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a global</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean delay is 1 / rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deterministic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Always the same delay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equally likely between the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erlang</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate is that of one stage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean is shape × scale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weibull</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A shape above 1 means wear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditioned on being 0 or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean and variance of the logarithm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Triangular</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mode is the likeliest delay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beta</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A delay between 0 and 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hyperexponential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>p picks the first rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hypoexponential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponential stages, one after another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pareto</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A delay with a heavy tail.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditional Weibull</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The life left at a given age.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Geometric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The failures before a success.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binomial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The successes in the trials.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Negative binomial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The failures before the last success.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empirical table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any expression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Such as Jobs &gt; 2 ? exponential(3) : uniform(1, 2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move %1 up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move %1 down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag them, copy them, or line them up from the Arrange menu. Select one item to edit it here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not an array</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>K for a list, or K, 3 for a table. Structs are made under Declarations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>e.g. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value of “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model on which this reward is measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it earns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value of the marking. Jobs gives a queue&apos;s length, and Up &gt; 0 a probability.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate per part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In place of one rate: evaluated in every instance of a model, and added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Impulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an impulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earned each time an activity completes. An impulse of 1 gives its throughput in steady state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When it is observed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the long run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The average per unit of time, once the start is forgotten.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate at each of these moments. Several make a curve against time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything earned during each interval, such as the hours of downtime.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Average over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The total divided by the interval&apos;s length, such as interval availability.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only while</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first time never arrives if this stops holding before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statistics beside the mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How widely the value itself varies, which is not the error of its mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distribution at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probability that the value lies in each range, both ends included.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, case %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instantaneous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probability of case %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove case %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>probability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>leads nowhere</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One is drawn at each completion. The probabilities add up to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add cases where a completion has several possible outcomes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output gates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Priority</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of activities due at one moment, the highest rank goes first. Equal ranks are drawn in proportion to their weights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Policy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effort</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Activation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reactivation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interrupt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Execution policy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Activity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input gates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs this many tokens in %2, and takes them when it completes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inhibitor arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is enabled only while %2 holds fewer tokens than this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 adds this many tokens to %2 when it completes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiplicity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One case is drawn at the start, and its code changes the marking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probability of initial case %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove initial case %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code of initial case %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add initial case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stochastic activity network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Initial code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs once, after each place has taken its initial value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extended place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the start: a number, or an expression of globals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Initial value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One value fills an array; {1, 2} lists the members.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input gate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output gate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Predicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The activity is enabled only while this holds, as in Jobs &lt; K.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes the marking when the activity completes, as in Jobs = 0;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For readers of the diagram. Solvers ignore it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parts offer nothing more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copies of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number, or an expression of globals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variables or pieces, as in Crew, Load[0]. Each replica has the others to itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holds each replica&apos;s number, from 0. Numbered replicas are not lumped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop computing %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inverse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inverse of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none: read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Computed variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part&apos;s variable can be a function of others. To let the part write it, give an inverse, as in tank.Level = value / 2;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compute a variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawn as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Graph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Members</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It replaces these activities: it is enabled when they all are, and runs their effects in this order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Member %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add member</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replicated model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click the box to open its model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are one variable, so they must agree in type and initial value. A member may be a piece, as in disk.Queue[0].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synchronised action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>feed %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feed %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets the global</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>result, or an expression such as 1 / result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That of the run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0; the share of its old value that a global keeps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the relative change at which it has settled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most rounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connected models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence: each feed once, in order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed point: in rounds, until the globals settle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a feed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A feed solves one reward and puts the result in a global, which other models read. The global&apos;s own value is the first guess.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve them to see how the rounds converge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>out of date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve these models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two lists of one length. Or copy a column of delays, with or without a column of weights, and paste it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This distribution cannot have the mean %1 with the variation %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Density</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The density is shown where the delay is made of numbers and globals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean %1, variance %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coefficient of variation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The coefficient of variation: standard deviation / mean. Enter one to set the parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1: copy one column of delays, or delays and weights in two full columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1: “%2” is not a number of 0 or more, or could be read in two ways.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clipboard holds no numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default: start anew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>prd: start anew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>prs: resume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pri: repeat the task</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PPD: resume, new delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DPD: repeat, new delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DDP: anew, old delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDP: prs, no minimum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDD: PPD, no minimum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work that is stopped is lost, and a new delay is drawn. An exponential rate follows the marking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Such as Crashed ? pri : prs. It is evaluated in the new marking whenever the activity is enabled, disabled or interrupted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work that is stopped is kept, and only the rest remains to be done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work that is stopped is kept, but what earlier, longer attempts showed about the size of the task is forgotten.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work that is stopped is lost, but the task stays the same: it takes longer than any attempt so far.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work that is stopped is lost, and a new delay is drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The distribution stays as it was at the first start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The distribution is evaluated at each start, and then stays.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depends on the marking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Policy expression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timeline of the policy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning of the policy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A distribution whose CDF is the share of the task that is done after a time. Steps make checkpoints.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>never</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another event restarts the activity under its policy if Interrupt holds, as in Mode != old(Mode); or if Activation held at its start and Reactivation holds now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the same task again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a new task</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unordered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The array is sorted after each event, so that its orders are one state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The top model, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, by itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Persistent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only one of %1 runs. It is chosen by rank and weight, anew whenever a member completes or is enabled or disabled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only one of %1 runs. It is chosen by rank and weight, and stays until it completes or is disabled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no members.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove group %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of group %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group around group %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rank of group %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight of group %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selection of group %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A group lets only one of its members run. An activity joins one under Priority.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>start, end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its only measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In steady state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At a time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Argument</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probability of ever arriving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probability of never arriving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does not apply: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not known while the model has errors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it solves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The study&apos;s, if any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method chosen does not use these.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For every method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For exact methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For simulation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full factorial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every combination of levels: all effects and interactions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fractional factorial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A share of the combinations, at the price of aliased interactions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plackett-Burman</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screens many factors in few experiments: main effects only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Central composite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corners, axial points and the centre: a quadratic surface.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Box-Behnken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quadratic surface in three or more factors, without the extreme corners.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latin hypercube</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spreads any number of experiments evenly over every factor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factors, from low to high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factor %1 is logarithmic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space the levels, and fit the effects, in its logarithm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factor %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low level of factor %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High level of factor %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove factor %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replicates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the design&apos;s default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axial points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beyond the limits (rotatable)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the limits, corners drawn in (rotatable)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surface</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As many terms as the design can tell apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With interactions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quadratic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Goal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None: only analyse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimise a result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximise a result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read a Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table of experiments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why the table was not read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy cells from a spreadsheet, with the globals&apos; names in the first row. An empty cell keeps the project&apos;s value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linked file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In place of a table: a CSV file beside the project, read at each run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range: every combination of values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set: a table of experiments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design: which globals matter, and the best setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensitivity: derivatives of every result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Globals to vary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Varied global %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values of global %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vary a global</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A study varies globals, and the project has none yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values are separated by commas. Each is a number, an expression of other globals, or a range:
0.1 to 0.9 step 0.1
1 to 64 factor 2
0 to 1 points 11
1e-6 to 1 points 7 log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first global changes fastest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derivatives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every result is differentiated by each, at the project&apos;s values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to suit the method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest difference taken, as a share of the global&apos;s value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In each experiment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Common random numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated differences then come from the globals, and less from chance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve this study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a host name; write names such as node1 or node2.lab:4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a host takes 1 to %1 processes, unlike &apos;%2&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Processes: %1, all on this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Processes: %1, on %2 hosts with this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the list of hosts is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several machines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve on these hosts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For all your runs, in every project. The digits stay the same</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hosts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary of the hosts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problem with the hosts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each needs ssh without a password, and Sojourn in the same folder as here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer always takes part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first method below that applies and converges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add “%1”, which code uses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time until this first holds, such as the time to failure. With a rate or impulses, the total earned until then.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The probability that the value is at most each of these numbers. For a time to failure, they give the reliability curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value of the marking. part.Up reads a place of one part, and sum(unit, Up) adds it over every unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window has no editor for this kind of model. Change it in the project file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit of global %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description of global %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Such as h. Units and short descriptions label axes and reports; nothing is converted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note on the delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to the former delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean could not be kept. Check the parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a number or a formula to set the parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This distribution cannot have the mean %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The variation is a number. Write a formula into the parameters themselves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not changed yet: the delay would no longer follow %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Question about the delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the number here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not read as a range. A range is written with “to”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it as a range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the range with “to”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For axes and reports, such as jobs or 1/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vary %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::GameEditor</name>
    <message>
        <source>&amp;Token Game</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toggle &amp;Breakpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Breakpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Breakpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run Until It Completes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::HistoryCommands</name>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::MainWindow</name>
    <message>
        <source>%1[*] – Sojourn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sojourn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw, solve and plot stochastic models.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project to open, or a model to import.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Menus</name>
    <message>
        <source>Tool bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close &amp;Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ne&amp;xt Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pre&amp;vious Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Pane&amp;l</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Sojourn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Sojourn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import &amp;Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model as %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sojourn %1

Draw a stochastic model, say what to measure, and solve it.

This program is distributed under the GNU General Public License, version 3 or later.

Its translations were written by a language model.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::NameCommands</name>
    <message>
        <source>A name has letters, digits and _, and is not a keyword.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find in Project…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to Definition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Uses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename Everywhere…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the cursor on a name that the project defines, or select an item.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename Everywhere</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New name of %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::ProblemList</name>
    <message>
        <source>None found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors: %1   Warnings: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in the marking %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title of the summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1   Accepted: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is meant. Note that in the project, and warn no more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warn Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take back that this is accepted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Debug It</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other fixes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::SanEditor</name>
    <message>
        <source>Add Reward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One Token &amp;More</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One Token F&amp;ewer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Ca&amp;se</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Token</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a Token</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure Mean Marking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure Probability of Being Marked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure Throughput</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make Instantaneous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make Timed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make Input Arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make Inhibitor Arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Activity Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert a small net of a common kind, with its globals and rewards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Insert Starter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert Starter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results on the &amp;Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure Time Until Marked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure Time Until Empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure Probability of Being Empty</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::SearchPanel</name>
    <message>
        <source>%1, line %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find in the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find in names, code, descriptions and notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uses: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, of which the first %2 are listed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Session</name>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reload</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::SharingTable</name>
    <message>
        <source>Sharing problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share a piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share one variable, one element of an array or one member of a struct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share all of the same name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared by all replicas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model above sees only what is shared here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ticks in a row are one variable. Right-click a cell to put in another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop Sharing %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 offers only what its replicas share. Select its box and tick a variable there first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharing hint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With so many parts, only the first %1 variables are listed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::SolveCommands</name>
    <message>
        <source>&amp;Solve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to measure yet. Add a reward, or right-click a place or an activity for a common one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Reward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solver S&amp;ettings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Web page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>St&amp;op</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::SolveController</name>
    <message>
        <source>this run is not kept on disk: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the hosts: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::TokenGame</name>
    <message>
        <source>The model was edited, so the game has started again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing can fire in this marking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for a way to the error…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No way to this error was found, so this is the start of the model:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Going to the error…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A reward has failed:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model&apos;s code fails in this marking:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has completed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the initial marking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier events are forgotten.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(With %1.)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped just before %1, which leads to an error:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped just before an error:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The condition %1 fails in this marking: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the marking at time %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has become true.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has become true in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Breakpoint: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Debug</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the debugger just before the event that fails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The game cannot start:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running… The condition held already, so it must first become false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is played by itself; start the game in %2 to play it as a part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For one replica, open its net by a double click and run until there.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Workspace</name>
    <message>
        <source>Open editors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a model or a reward in the project tree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Globals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Declarations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Activity &amp;Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;Reward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project &amp;Tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I&amp;nspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New P&amp;EPA Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;Join</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Re&amp;p</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Grap&amp;h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;Connected Models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Sol&amp;ver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solvers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last Import or Export &amp;Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit the model&apos;s name, description and settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter the project tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Uses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deleted %1. Undo brings it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the Inspector Open</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
