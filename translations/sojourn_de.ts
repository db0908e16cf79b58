<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Background</name>
    <message>
        <source>there is not enough memory</source>
        <translation>der Speicher reicht nicht aus</translation>
    </message>
    <message>
        <source>a limit on processes or memory allows no further thread</source>
        <translation>eine Grenze für Prozesse oder Speicher erlaubt keinen weiteren Thread</translation>
    </message>
</context>
<context>
    <name>BreakpointPane</name>
    <message>
        <source>Add a condition to stop at</source>
        <translation>Bedingung zum Anhalten hinzufügen</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Aktivität</translation>
    </message>
    <message>
        <source>when it becomes true in %1</source>
        <translation>wenn sie in %1 wahr wird</translation>
    </message>
    <message>
        <source>when it completes in %1</source>
        <translation>wenn sie in %1 abschließt</translation>
    </message>
    <message>
        <source>None yet. On a diagram, right-click an activity or press F9.</source>
        <translation>Noch keine. In der Zeichnung: Rechtsklick auf eine Aktivität, oder F9.</translation>
    </message>
    <message>
        <source>%1 is not in this game</source>
        <translation>%1 gehört nicht zu diesem Spiel</translation>
    </message>
    <message>
        <source>%1 has no such activity</source>
        <translation>%1 hat keine solche Aktivität</translation>
    </message>
    <message>
        <source>Breakpoint</source>
        <translation>Haltepunkt</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Hält an</translation>
    </message>
</context>
<context>
    <name>Chains</name>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>start, %1</source>
        <translation>Start, %1</translation>
    </message>
    <message>
        <source>deadlock</source>
        <translation>Verklemmung</translation>
    </message>
    <message>
        <source>%1, at rate %2</source>
        <translation>%1, mit Rate %2</translation>
    </message>
    <message>
        <source>Graph of the chain</source>
        <translation>Graph der Kette</translation>
    </message>
</context>
<context>
    <name>Charts</name>
    <message>
        <source>total %1</source>
        <translation>%1 (kumuliert)</translation>
    </message>
    <message>
        <source>average %1</source>
        <translation>%1 (Zeitmittel)</translation>
    </message>
    <message>
        <source>Mean of %1</source>
        <translation>Mittelwert von %1</translation>
    </message>
    <message>
        <source>Variance of %1</source>
        <translation>Varianz von %1</translation>
    </message>
    <message>
        <source>steady state</source>
        <translation>stationär</translation>
    </message>
    <message>
        <source>%1 against time</source>
        <translation>%1 über der Zeit</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>End of the interval</source>
        <translation>Ende des Intervalls</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 ab %2</translation>
    </message>
    <message>
        <source>Distribution of %1, %2</source>
        <translation>Verteilung von %1, %2</translation>
    </message>
    <message>
        <source>Distribution of %1</source>
        <translation>Verteilung von %1</translation>
    </message>
    <message>
        <source>Events simulated</source>
        <translation>Simulierte Ereignisse</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source> (the largest %1 of %2)</source>
        <translation> (die größten %1 von %2)</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Elasticities</source>
        <translation>Elastizitäten</translation>
    </message>
    <message>
        <source>Derivatives</source>
        <translation>Ableitungen</translation>
    </message>
    <message>
        <source>Sensitivity of %1</source>
        <translation>Sensitivität von %1</translation>
    </message>
    <message>
        <source>Elasticity: % of the result for 1 % of the global</source>
        <translation>Elastizität: % des Ergebnisses je 1 % des Parameters</translation>
    </message>
    <message>
        <source>Derivative</source>
        <translation>Ableitung</translation>
    </message>
    <message>
        <source>some experiments failed or did not converge</source>
        <translation>einige Experimente sind fehlgeschlagen oder nicht konvergiert</translation>
    </message>
    <message>
        <source>Effect, from the low level to the high</source>
        <translation>Effekt, von der unteren zur oberen Stufe</translation>
    </message>
    <message>
        <source>%1 % intervals</source>
        <translation>%1-%-Intervalle</translation>
    </message>
    <message>
        <source>† aliased with other terms</source>
        <translation>† mit anderen Termen vermengt</translation>
    </message>
    <message>
        <source>Effects on %1</source>
        <translation>Effekte auf %1</translation>
    </message>
    <message>
        <source>Level of the factor, from low (−1) to high (1)</source>
        <translation>Stufe des Faktors, von unten (−1) bis oben (1)</translation>
    </message>
    <message>
        <source>the other factors at their centres</source>
        <translation>die anderen Faktoren in ihrer Mitte</translation>
    </message>
    <message>
        <source>Main effects on %1</source>
        <translation>Haupteffekte auf %1</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Interaction in %1</source>
        <translation>Wechselwirkung in %1</translation>
    </message>
    <message>
        <source>And</source>
        <translation>Und</translation>
    </message>
    <message>
        <source>Fitted %1</source>
        <translation>%1, angepasst</translation>
    </message>
    <message>
        <source>best setting</source>
        <translation>beste Einstellung</translation>
    </message>
    <message>
        <source>best setting, not confirmed</source>
        <translation>beste Einstellung, nicht bestätigt</translation>
    </message>
    <message>
        <source>Response surface of %1</source>
        <translation>Wirkungsfläche von %1</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Angepasst</translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Berechnet</translation>
    </message>
    <message>
        <source>R² = %1</source>
        <translation>R² = %1</translation>
    </message>
    <message>
        <source>predicted R² = %1</source>
        <translation>Prognose-R² = %1</translation>
    </message>
    <message>
        <source>Quality of fit of %1</source>
        <translation>Anpassungsgüte von %1</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Über</translation>
    </message>
    <message>
        <source>Tornado chart</source>
        <translation>Tornadodiagramm</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Effekte</translation>
    </message>
    <message>
        <source>Main effects</source>
        <translation>Haupteffekte</translation>
    </message>
    <message>
        <source>Interaction</source>
        <translation>Wechselwirkung</translation>
    </message>
    <message>
        <source>Response surface</source>
        <translation>Wirkungsfläche</translation>
    </message>
    <message>
        <source>Quality of fit</source>
        <translation>Anpassungsgüte</translation>
    </message>
    <message>
        <source>Convergence of the connected models</source>
        <translation>Konvergenz der gekoppelten Modelle</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Konvergenz</translation>
    </message>
    <message>
        <source>Widest relative half-width</source>
        <translation>Größte relative Halbbreite</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residuum</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>Experiment</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Runde</translation>
    </message>
    <message>
        <source>Largest relative change</source>
        <translation>Größte relative Änderung</translation>
    </message>
    <message>
        <source>Single values</source>
        <translation>Einzelwerte</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 über %2</translation>
    </message>
    <message>
        <source>A curve for each %1</source>
        <translation>Eine Kurve je %1</translation>
    </message>
    <message>
        <source>Heat map over %1</source>
        <translation>Heatmap über %1</translation>
    </message>
    <message>
        <source>One curve</source>
        <translation>Eine Kurve</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Reliability (survival function) of %1</source>
        <translation>Zuverlässigkeit (Überlebensfunktion) von %1</translation>
    </message>
    <message>
        <source>simulated, with %1 % confidence intervals</source>
        <translation>simuliert, mit %1-%-Konfidenzintervallen</translation>
    </message>
    <message>
        <source>Not drawn, as a logarithmic axis has only values above 0: %1</source>
        <translation>Nicht gezeichnet, da eine logarithmische Achse nur Werte über 0 hat: %1</translation>
    </message>
    <message>
        <source>Infinite or unknown, and not drawn: %1</source>
        <translation>Unendlich oder unbekannt und nicht gezeichnet: %1</translation>
    </message>
    <message>
        <source>Probabilities</source>
        <translation>Wahrscheinlichkeiten</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Mittelwerte</translation>
    </message>
    <message>
        <source>Variances</source>
        <translation>Varianzen</translation>
    </message>
    <message>
        <source>Mean times</source>
        <translation>Mittlere Zeiten</translation>
    </message>
    <message>
        <source>Variances of times</source>
        <translation>Varianzen von Zeiten</translation>
    </message>
    <message>
        <source>Mean totals</source>
        <translation>Mittlere Summen</translation>
    </message>
    <message>
        <source>Variances of totals</source>
        <translation>Varianzen von Summen</translation>
    </message>
    <message>
        <source>Single values: %1</source>
        <translation>Einzelwerte: %1</translation>
    </message>
    <message>
        <source>rewards</source>
        <translation>Rewards</translation>
    </message>
    <message>
        <source>%1 cannot be laid over this plot</source>
        <translation>%1 lässt sich nicht über dieses Diagramm legen</translation>
    </message>
    <message>
        <source>this run</source>
        <translation>dieser Lauf</translation>
    </message>
    <message>
        <source>run %1</source>
        <translation>Lauf %1</translation>
    </message>
    <message>
        <source>Not drawn as it was kept, since this run lacks: %1</source>
        <translation>Nicht wie gespeichert gezeichnet, da diesem Lauf fehlt: %1</translation>
    </message>
</context>
<context>
    <name>CompositionNotation</name>
    <message>
        <source>Rep × %1</source>
        <translation>Rep × %1</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graph</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Join</translation>
    </message>
    <message>
        <source>no model yet</source>
        <translation>noch kein Modell</translation>
    </message>
    <message>
        <source>not defined</source>
        <translation>nicht definiert</translation>
    </message>
    <message>
        <source>shares %1</source>
        <translation>gemeinsam: %1</translation>
    </message>
    <message>
        <source>contains itself</source>
        <translation>enthält sich selbst</translation>
    </message>
    <message>
        <source>open it to see its parts</source>
        <translation>öffnen, um die Teile zu sehen</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instanz</translation>
    </message>
    <message>
        <source>Marking</source>
        <translation>Markierung</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instanzen</translation>
    </message>
    <message>
        <source>Connect a part to another part, a shared variable or a synchronised action of the same Join.</source>
        <translation>Verbinden Sie einen Teil mit einem anderen Teil, einer gemeinsamen Variablen oder einer synchronisierten Aktion desselben Joins.</translation>
    </message>
    <message>
        <source>%1 has no free variable that agrees with %2 in type and initial value. A composed part shows only what it shares.</source>
        <translation>%1 hat keine freie Variable, die in Typ und Anfangswert zu %2 passt. Ein zusammengesetzter Teil zeigt nur seine gemeinsamen Variablen.</translation>
    </message>
    <message>
        <source>%1 has no further activity that could take part in %2.</source>
        <translation>%1 hat keine weitere Aktivität, die an %2 teilnehmen könnte.</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>Click to add a part like the last one. The inspector changes its model.</source>
        <translation>Ein Klick fügt einen Teil wie den letzten hinzu. Sein Modell lässt sich im Inspektor ändern.</translation>
    </message>
    <message>
        <source>Shared Variable</source>
        <translation>Gemeinsame Variable</translation>
    </message>
    <message>
        <source>Click to add, then connect it to the parts that share it.</source>
        <translation>Mit einem Klick hinzufügen, dann mit den Teilen verbinden, die sie gemeinsam nutzen.</translation>
    </message>
    <message>
        <source>Synchronised Action</source>
        <translation>Synchronisierte Aktion</translation>
    </message>
    <message>
        <source>Click to add, then connect it to the parts that act together.</source>
        <translation>Mit einem Klick hinzufügen, dann mit den Teilen verbinden, die gemeinsam schalten.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Click to add a note for the model&apos;s readers.</source>
        <translation>Ein Klick fügt eine Notiz für die Leser des Modells hinzu.</translation>
    </message>
    <message>
        <source>Compose your model here
Choose Add Part for each model that belongs in it.
Drag a blue handle from one part to another to share a variable.</source>
        <translation>Setzen Sie hier Ihr Modell zusammen
Wählen Sie „Teil hinzufügen“ für jedes Modell, das dazugehört.
Ziehen Sie einen blauen Griff von Teil zu Teil, um eine Variable gemeinsam zu nutzen.</translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation>Gemeinsame Variablen</translation>
    </message>
    <message>
        <source>Double-click a part or an instance to see its own model.</source>
        <translation>Ein Doppelklick auf einen Teil oder eine Instanz zeigt deren Modell.</translation>
    </message>
</context>
<context>
    <name>DebuggerFrame</name>
    <message>
        <source>Show the Code</source>
        <translation>Code zeigen</translation>
    </message>
    <message>
        <source>State of the game</source>
        <translation>Stand des Spiels</translation>
    </message>
    <message>
        <source>Panes of the debugger</source>
        <translation>Bereiche des Debuggers</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation>Haltepunkte</translation>
    </message>
</context>
<context>
    <name>DiagramExport</name>
    <message>
        <source>The model has nothing to draw.</source>
        <translation>Das Modell enthält nichts zum Zeichnen.</translation>
    </message>
</context>
<context>
    <name>FindBar</name>
    <message>
        <source>Find a name or code</source>
        <translation>Namen oder Code suchen</translation>
    </message>
    <message>
        <source>Find in the diagram</source>
        <translation>In der Zeichnung suchen</translation>
    </message>
    <message>
        <source>Previous (Shift+Enter)</source>
        <translation>Vorheriger Treffer (Umschalt+Eingabe)</translation>
    </message>
    <message>
        <source>Next (Enter)</source>
        <translation>Nächster Treffer (Eingabe)</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>Schließen (Esc)</translation>
    </message>
    <message>
        <source>No matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
</context>
<context>
    <name>FindingsList</name>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>No deadlock</source>
        <translation>Keine Verklemmung</translation>
    </message>
    <message>
        <source>Deadlocks: %1</source>
        <translation>Verklemmungen: %1</translation>
    </message>
    <message>
        <source>%1, of which the nearest are</source>
        <translation>%1; am nächsten liegen</translation>
    </message>
    <message>
        <source>The path is too long to show</source>
        <translation>Der Pfad ist zu lang für die Anzeige</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Nachspielen</translation>
    </message>
    <message>
        <source>Replay deadlock %1</source>
        <translation>Verklemmung %1 nachspielen</translation>
    </message>
    <message>
        <source>Play a shortest path to this deadlock in the token game</source>
        <translation>Einen kürzesten Pfad zu dieser Verklemmung im Markenspiel abspielen</translation>
    </message>
    <message>
        <source>Every activity can complete</source>
        <translation>Jede Aktivität kann abschließen</translation>
    </message>
    <message>
        <source>Activities that never complete</source>
        <translation>Aktivitäten, die nie abschließen</translation>
    </message>
    <message>
        <source>Bounds in stable markings</source>
        <translation>Schranken in stabilen Markierungen</translation>
    </message>
    <message>
        <source>always %1</source>
        <translation>immer %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
</context>
<context>
    <name>Fixes</name>
    <message>
        <source>Enter a number or a formula.</source>
        <translation>Geben Sie eine Zahl oder eine Formel ein.</translation>
    </message>
    <message>
        <source>Add the global %1</source>
        <translation>Parameter %1 hinzufügen</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation>Wert von %1</translation>
    </message>
    <message>
        <source>Add the semicolon</source>
        <translation>Semikolon ergänzen</translation>
    </message>
    <message>
        <source>Keep the fraction</source>
        <translation>Bruchteil behalten</translation>
    </message>
    <message>
        <source>Measure the steady state</source>
        <translation>Stationär messen</translation>
    </message>
    <message>
        <source>Leave out the steady state</source>
        <translation>Nicht stationär messen</translation>
    </message>
    <message>
        <source>Swap the two</source>
        <translation>Beide vertauschen</translation>
    </message>
    <message>
        <source>Remove the impulse</source>
        <translation>Impuls entfernen</translation>
    </message>
    <message>
        <source>Change to %1</source>
        <translation>In %1 ändern</translation>
    </message>
    <message>
        <source>“%1” cannot be done here. Click the problem to mend it by hand.</source>
        <translation>„%1“ ist hier nicht möglich. Klicken Sie auf das Problem, um es von Hand zu beheben.</translation>
    </message>
</context>
<context>
    <name>GameTable</name>
    <message>
        <source>and %1 more</source>
        <translation>und %1 mehr</translation>
    </message>
    <message>
        <source>Remove (Del)</source>
        <translation>Entfernen (Entf)</translation>
    </message>
    <message>
        <source>Problem with the expression</source>
        <translation>Problem mit dem Ausdruck</translation>
    </message>
</context>
<context>
    <name>HistoryPane</name>
    <message>
        <source>%1, case %2</source>
        <translation>%1, Fall %2</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
</context>
<context>
    <name>KeptRunList</name>
    <message>
        <source>Kept runs</source>
        <translation>Gespeicherte Läufe</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Gestartet</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>&amp;Delete Run…</source>
        <translation>&amp;Lauf löschen…</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Unlesbar</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Veraltet</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Unvollständig</translation>
    </message>
    <message>
        <source>Delete run %1? That cannot be undone.</source>
        <translation>Lauf %1 löschen? Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Delete Run</source>
        <translation>Lauf löschen</translation>
    </message>
    <message>
        <source>From version %1</source>
        <translation>Aus Version %1</translation>
    </message>
    <message>
        <source>%1, from version %2</source>
        <translation>%1, aus Version %2</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Lay the run over the plot, and show the differences from it</source>
        <translation>Den Lauf über das Diagramm legen und die Unterschiede zu ihm zeigen</translation>
    </message>
    <message>
        <source>Re&amp;name Run</source>
        <translation>Lauf &amp;umbenennen</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>Sojourn will be in English from its next start.</source>
        <comment>name your own language</comment>
        <translation>Sojourn erscheint ab dem nächsten Start auf Deutsch.</translation>
    </message>
    <message>
        <source>The translations were written by a language model. The manual, the examples and messages about a model stay in English. Numbers keep the decimal point.</source>
        <comment>shown when a language is chosen</comment>
        <translation>Die Übersetzungen hat ein Sprachmodell geschrieben. Das Handbuch, die Beispiele und Meldungen zu einem Modell bleiben englisch. Zahlen behalten den Dezimalpunkt.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Lang&amp;uage</source>
        <translation>&amp;Sprache (Language)</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>English</source>
        <comment>name your own language</comment>
        <translation>Deutsch</translation>
    </message>
</context>
<context>
    <name>Launch</name>
    <message>
        <source>mpirun was not found. Install Open MPI, or switch off &quot;Solve on these hosts&quot; in the solver&apos;s settings</source>
        <translation>mpirun wurde nicht gefunden. Installieren Sie Open MPI, oder schalten Sie „Auf diesen Rechnern lösen“ in den Lösereinstellungen aus</translation>
    </message>
    <message>
        <source>solving on hosts needs the program sojourn in %1</source>
        <translation>das Lösen auf mehreren Rechnern braucht das Programm sojourn in %1</translation>
    </message>
    <message>
        <source>a temporary file cannot be written: %1</source>
        <translation>eine temporäre Datei kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>mpirun cannot be started: %1</source>
        <translation>mpirun kann nicht gestartet werden: %1</translation>
    </message>
    <message>
        <source>it ended with the status %1</source>
        <translation>es endete mit dem Status %1</translation>
    </message>
    <message>
        <source>the run on the hosts broke off: %1</source>
        <translation>der Lauf auf den Rechnern brach ab: %1</translation>
    </message>
    <message>
        <source>mpirun could not start the run on the hosts: %1</source>
        <translation>mpirun konnte den Lauf auf den Rechnern nicht starten: %1</translation>
    </message>
</context>
<context>
    <name>Library</name>
    <message>
        <source>steady state</source>
        <translation>stationär</translation>
    </message>
    <message>
        <source>first time</source>
        <translation>Ersteintritt</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>bei %1</translation>
    </message>
    <message>
        <source>over [%1]</source>
        <translation>über [%1]</translation>
    </message>
    <message>
        <source>average over [%1]</source>
        <translation>Mittel über [%1]</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>variance</source>
        <translation>Varianz</translation>
    </message>
    <message>
        <source>P(never)</source>
        <translation>P(nie)</translation>
    </message>
    <message>
        <source>P(ever)</source>
        <translation>P(jemals)</translation>
    </message>
    <message>
        <source>numerical</source>
        <translation>numerisch</translation>
    </message>
    <message>
        <source>regenerative</source>
        <translation>regenerativ</translation>
    </message>
    <message>
        <source>discretized</source>
        <translation>diskretisiert</translation>
    </message>
    <message>
        <source>simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>numerical solution</source>
        <translation>numerische Lösung</translation>
    </message>
    <message>
        <source>regenerative solution</source>
        <translation>regenerative Lösung</translation>
    </message>
    <message>
        <source>discretized solution</source>
        <translation>diskretisierte Lösung</translation>
    </message>
    <message>
        <source>1 state</source>
        <translation>1 Zustand</translation>
    </message>
    <message>
        <source>%1 states</source>
        <translation>%1 Zustände</translation>
    </message>
    <message>
        <source>1 transition</source>
        <translation>1 Übergang</translation>
    </message>
    <message>
        <source>%1 transitions</source>
        <translation>%1 Übergänge</translation>
    </message>
    <message>
        <source>1 replication</source>
        <translation>1 Replikation</translation>
    </message>
    <message>
        <source>%1 replications</source>
        <translation>%1 Replikationen</translation>
    </message>
    <message>
        <source>1 event</source>
        <translation>1 Ereignis</translation>
    </message>
    <message>
        <source>%1 events</source>
        <translation>%1 Ereignisse</translation>
    </message>
    <message>
        <source>stopped early</source>
        <translation>vorzeitig angehalten</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>Frozen rates</source>
        <translation>Eingefrorene Raten</translation>
    </message>
    <message>
        <source>Most states</source>
        <translation>Max. Zustände</translation>
    </message>
    <message>
        <source>Linear method</source>
        <translation>Lineares Verfahren</translation>
    </message>
    <message>
        <source>Transient method</source>
        <translation>Transientes Verfahren</translation>
    </message>
    <message>
        <source>Most iterations</source>
        <translation>Max. Iterationen</translation>
    </message>
    <message>
        <source>Coarsest step</source>
        <translation>Gröbster Schritt</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Konfidenzniveau</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Fewest replications</source>
        <translation>Min. Replikationen</translation>
    </message>
    <message>
        <source>Most replications</source>
        <translation>Max. Replikationen</translation>
    </message>
    <message>
        <source>Most events</source>
        <translation>Max. Ereignisse</translation>
    </message>
    <message>
        <source>Relative error allowed (default %1)</source>
        <translation>Zulässiger relativer Fehler (Standard: %1)</translation>
    </message>
    <message>
        <source>Confidence level of intervals (default 0.95)</source>
        <translation>Konfidenzniveau der Intervalle (Standard: 0.95)</translation>
    </message>
    <message>
        <source>Run at least N replications (default 1000)</source>
        <translation>Mindestens so viele Replikationen (Standard: 1000)</translation>
    </message>
    <message>
        <source>Run at most N replications</source>
        <translation>Höchstens so viele Replikationen</translation>
    </message>
    <message>
        <source>Simulate at most about N events</source>
        <translation>Höchstens etwa so viele Ereignisse simulieren</translation>
    </message>
    <message>
        <source>Seed of the random numbers (default 1)</source>
        <translation>Startwert der Zufallszahlen (Standard: 1)</translation>
    </message>
    <message>
        <source>Keep each exponential rate as it was when its activity started</source>
        <translation>Jede exponentielle Rate so lassen, wie sie beim Start ihrer Aktivität war</translation>
    </message>
    <message>
        <source>Give up on a chain with more states (default 3e7)</source>
        <translation>Eine Kette mit mehr Zuständen aufgeben (Standard: 3e7)</translation>
    </message>
    <message>
        <source>Lump symmetric states</source>
        <translation>Symmetrische Zustände zusammenfassen</translation>
    </message>
    <message>
        <source>For steady states and first times</source>
        <translation>Für stationäre Werte und Ersteintrittszeiten</translation>
    </message>
    <message>
        <source>For measures in time</source>
        <translation>Für zeitabhängige Messgrößen</translation>
    </message>
    <message>
        <source>Cap the steps of each numerical method</source>
        <translation>Begrenzt die Schritte jedes numerischen Verfahrens</translation>
    </message>
    <message>
        <source>Coarsest step in time for general delays (default: chosen to fit them)</source>
        <translation>Gröbster Zeitschritt für allgemein verteilte Dauern (Standard: passend gewählt)</translation>
    </message>
    <message>
        <source>Threads to use (default 0: one for each core)</source>
        <translation>Zahl der Threads (Standard 0: einer je Kern)</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>rate1</source>
        <translation>Rate 1</translation>
    </message>
    <message>
        <source>rate2</source>
        <translation>Rate 2</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>low</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>high</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>stages</source>
        <translation>Phasen</translation>
    </message>
    <message>
        <source>shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>trials</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>successes</source>
        <translation>Erfolge</translation>
    </message>
    <message>
        <source>values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>weights</source>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>full factorial</source>
        <translation>vollfaktoriell</translation>
    </message>
    <message>
        <source>fractional factorial of resolution %1</source>
        <translation>teilfaktoriell mit Auflösung %1</translation>
    </message>
    <message>
        <source>face-centred central composite</source>
        <translation>zentral zusammengesetzt, flächenzentriert</translation>
    </message>
    <message>
        <source>rotatable central composite</source>
        <translation>zentral zusammengesetzt, drehbar</translation>
    </message>
    <message>
        <source>Latin hypercube</source>
        <translation>Latin Hypercube</translation>
    </message>
    <message>
        <source>Sensitivity of %1</source>
        <translation>Sensitivität von %1</translation>
    </message>
    <message>
        <source>Effects on %1 (%2 design)</source>
        <translation>Effekte auf %1 (Plan: %2)</translation>
    </message>
    <message>
        <source>Analysis of variance of %1</source>
        <translation>Varianzanalyse von %1</translation>
    </message>
    <message>
        <source>Best setting for %1: %2</source>
        <translation>Beste Einstellung für %1: %2</translation>
    </message>
    <message>
        <source>Rounds of the connected models</source>
        <translation>Runden der gekoppelten Modelle</translation>
    </message>
    <message>
        <source>global</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>derivative</source>
        <translation>Ableitung</translation>
    </message>
    <message>
        <source>interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>elasticity</source>
        <translation>Elastizität</translation>
    </message>
    <message>
        <source>term</source>
        <translation>Term</translation>
    </message>
    <message>
        <source>effect</source>
        <translation>Effekt</translation>
    </message>
    <message>
        <source>%1 % interval</source>
        <translation>%1-%-Intervall</translation>
    </message>
    <message>
        <source>coefficient</source>
        <translation>Koeffizient</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>Konstante</translation>
    </message>
    <message>
        <source>aliased with %1</source>
        <translation>vermengt mit %1</translation>
    </message>
    <message>
        <source>source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>sum of squares</source>
        <translation>Quadratsumme</translation>
    </message>
    <message>
        <source>df</source>
        <translation>FG</translation>
    </message>
    <message>
        <source>model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>residual</source>
        <translation>Residuum</translation>
    </message>
    <message>
        <source>lack of fit</source>
        <translation>Anpassungsmangel</translation>
    </message>
    <message>
        <source>pure error</source>
        <translation>reiner Fehler</translation>
    </message>
    <message>
        <source>total</source>
        <translation>gesamt</translation>
    </message>
    <message>
        <source>predicted</source>
        <translation>vorhergesagt</translation>
    </message>
    <message>
        <source>solved there</source>
        <translation>dort berechnet</translation>
    </message>
    <message>
        <source>round</source>
        <translation>Runde</translation>
    </message>
    <message>
        <source>change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>R^2 %1, adjusted %2, predicted %3; residual deviation %4</source>
        <translation>R² %1, korrigiert %2, Prognose %3; Reststreuung %4</translation>
    </message>
    <message>
        <source>R^2 %1, adjusted %2; residual deviation %3</source>
        <translation>R² %1, korrigiert %2; Reststreuung %3</translation>
    </message>
    <message>
        <source>Confirmed.</source>
        <translation>Bestätigt.</translation>
    </message>
    <message>
        <source>NOT CONFIRMED: %1</source>
        <translation>NICHT BESTÄTIGT: %1</translation>
    </message>
    <message>
        <source>NOT CONVERGED</source>
        <translation>NICHT KONVERGIERT</translation>
    </message>
    <message>
        <source>NOT CONVERGED: %1</source>
        <translation>NICHT KONVERGIERT: %1</translation>
    </message>
    <message>
        <source>PEPA models</source>
        <translation>PEPA-Modelle</translation>
    </message>
    <message>
        <source>JANI models</source>
        <translation>JANI-Modelle</translation>
    </message>
    <message>
        <source>Möbius projects</source>
        <translation>Möbius-Projekte</translation>
    </message>
    <message>
        <source>GreatSPN projects</source>
        <translation>GreatSPN-Projekte</translation>
    </message>
    <message>
        <source>PNML nets</source>
        <translation>PNML-Netze</translation>
    </message>
    <message>
        <source>PNML for PIPE</source>
        <translation>PNML für PIPE</translation>
    </message>
    <message>
        <source>,</source>
        <comment>between the thousands of a count</comment>
        <translation>&#xa0;</translation>
    </message>
    <message>
        <source>all rewards</source>
        <translation>alle Rewards</translation>
    </message>
    <message>
        <source>solver &apos;%1&apos;</source>
        <translation>Löser „%1“</translation>
    </message>
    <message>
        <source>study &apos;%1&apos;</source>
        <translation>Studie „%1“</translation>
    </message>
    <message>
        <source>connection &apos;%1&apos;</source>
        <translation>gekoppelte Modelle „%1“</translation>
    </message>
    <message>
        <source>place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>shared variable</source>
        <translation>gemeinsame Variable</translation>
    </message>
    <message>
        <source>part</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>process</source>
        <translation>Prozess</translation>
    </message>
    <message>
        <source>parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>passive rate</source>
        <translation>passive Rate</translation>
    </message>
    <message>
        <source>population</source>
        <translation>Population</translation>
    </message>
</context>
<context>
    <name>ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Page of the manual</source>
        <translation>Seite des Handbuchs</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Anmerkung</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>The manual opens nothing on the web. Copy the address to a browser: %1</source>
        <translation>Das Handbuch öffnet nichts im Web. Kopieren Sie die Adresse in einen Browser: %1</translation>
    </message>
    <message>
        <source>This file is in Sojourn&apos;s source code: %1</source>
        <translation>Diese Datei liegt im Quellcode von Sojourn: %1</translation>
    </message>
    <message>
        <source>No section has all these words. The manual is in English.</source>
        <translation>Kein Abschnitt enthält alle diese Wörter. Das Handbuch ist englisch.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Einführung</translation>
    </message>
    <message>
        <source>&amp;Coming from Möbius</source>
        <translation>&amp;Umstieg von Möbius</translation>
    </message>
</context>
<context>
    <name>ModelExport</name>
    <message>
        <source>Export a Model</source>
        <translation>Modell exportieren</translation>
    </message>
    <message>
        <source>Model to export:</source>
        <translation>Zu exportierendes Modell:</translation>
    </message>
    <message>
        <source>Nothing was exported</source>
        <translation>Es wurde nichts exportiert</translation>
    </message>
    <message>
        <source>The project has no model.</source>
        <translation>Das Projekt hat kein Modell.</translation>
    </message>
    <message>
        <source>Exporting %1…</source>
        <translation>%1 wird exportiert…</translation>
    </message>
    <message>
        <source>Export as %1</source>
        <translation>Als %1 exportieren</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>%1 cannot be exported as %2</source>
        <translation>%1 lässt sich nicht als %2 exportieren</translation>
    </message>
</context>
<context>
    <name>Names</name>
    <message>
        <source>“%1” is a keyword of the model language.</source>
        <translation>„%1“ ist ein Schlüsselwort der Modellsprache.</translation>
    </message>
    <message>
        <source>A name has letters, digits and underscores, and starts with no digit.</source>
        <translation>Ein Name besteht aus Buchstaben, Ziffern und Unterstrichen und beginnt nicht mit einer Ziffer.</translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation>Der Name „%1“ ist vergeben.</translation>
    </message>
    <message>
        <source>“%1” already names a global, a place or a declaration.</source>
        <translation>„%1“ bezeichnet schon einen Parameter, eine Stelle oder eine Deklaration.</translation>
    </message>
    <message>
        <source>Code that uses “%1” has a local variable called “%2”.</source>
        <translation>Code, der „%1“ verwendet, hat eine lokale Variable namens „%2“.</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>%1 umbenennen</translation>
    </message>
</context>
<context>
    <name>NetFixes</name>
    <message>
        <source>Remove the gate</source>
        <translation>Gatter entfernen</translation>
    </message>
    <message>
        <source>Add the place %1</source>
        <translation>Stelle %1 hinzufügen</translation>
    </message>
    <message>
        <source>Add the gate %1</source>
        <translation>Gatter %1 hinzufügen</translation>
    </message>
    <message>
        <source>Remove the arcs to %1</source>
        <translation>Kanten zu %1 entfernen</translation>
    </message>
    <message>
        <source>Give the last case %1</source>
        <translation>Letzten Fall auf %1 setzen</translation>
    </message>
</context>
<context>
    <name>NoticeRow</name>
    <message>
        <source>Notice</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>PepaEditor</name>
    <message>
        <source>PEPA text</source>
        <translation>PEPA-Text</translation>
    </message>
    <message>
        <source>Define rates and processes, and end with the system equation:

think = 0.1;
Client = (request, think).Waiting;
Waiting = (serve, infty).Client;
Server = (serve, 0.8).Server;
Client[20] &lt;serve&gt; Server[2]</source>
        <translation>Definieren Sie Raten und Prozesse, und schließen Sie mit der Systemgleichung:

think = 0.1;
Client = (request, think).Waiting;
Waiting = (serve, infty).Client;
Server = (serve, 0.8).Server;
Client[20] &lt;serve&gt; Server[2]</translation>
    </message>
    <message>
        <source>Add &amp;Default Rewards</source>
        <translation>&amp;Standard-Rewards hinzufügen</translation>
    </message>
    <message>
        <source>Add a reward for each population and throughput, which you can then measure at other times</source>
        <translation>Für jede Population und jeden Durchsatz einen Reward hinzufügen, der sich dann auch zu anderen Zeiten messen lässt</translation>
    </message>
    <message>
        <source>&amp;Fit the Picture</source>
        <translation>Bild &amp;einpassen</translation>
    </message>
    <message>
        <source>&amp;Token Game</source>
        <translation>&amp;Markenspiel</translation>
    </message>
    <message>
        <source>Add Rewards</source>
        <translation>Rewards hinzufügen</translation>
    </message>
    <message>
        <source>Rewards added: %1</source>
        <translation>Hinzugefügte Rewards: %1</translation>
    </message>
    <message>
        <source>Nothing was added: the rewards exist, or the model has errors.</source>
        <translation>Nichts hinzugefügt: Die Rewards gibt es schon, oder das Modell hat Fehler.</translation>
    </message>
    <message>
        <source>PEPA model</source>
        <translation>PEPA-Modell</translation>
    </message>
    <message>
        <source>Syntax</source>
        <translation>Syntax</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Präfix</translation>
    </message>
    <message>
        <source>Passive</source>
        <translation>Passiv</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Cooperation</source>
        <translation>Kooperation</translation>
    </message>
    <message>
        <source>Parallel</source>
        <translation>Parallel</translation>
    </message>
    <message>
        <source>Copies</source>
        <translation>Kopien</translation>
    </message>
    <message>
        <source>Hiding</source>
        <translation>Verbergen</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Guard</source>
        <translation>Wächter</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Receive</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>With no reward defined, Solve gives every population and throughput. In a reward, count(P) is the number of components in the process P.</source>
        <translation>Ist kein Reward definiert, liefert „Lösen“ jede Population und jeden Durchsatz. In einem Reward ist count(P) die Zahl der Komponenten im Prozess P.</translation>
    </message>
</context>
<context>
    <name>PepaPicture</name>
    <message>
        <source>Sequential components</source>
        <translation>Sequentielle Komponenten</translation>
    </message>
    <message>
        <source>× %1</source>
        <translation>× %1</translation>
    </message>
    <message>
        <source>Each sequential component is drawn here, once the text has no errors.</source>
        <translation>Jede sequentielle Komponente wird hier gezeichnet, sobald der Text fehlerfrei ist.</translation>
    </message>
    <message>
        <source>This is the last picture before the errors in the text.</source>
        <translation>Dies ist das letzte Bild vor den Fehlern im Text.</translation>
    </message>
    <message>
        <source>%1 more processes are not drawn.</source>
        <translation>Weitere, nicht gezeichnete Prozesse: %1.</translation>
    </message>
</context>
<context>
    <name>PictureCommand</name>
    <message>
        <source>use &apos;sojourn export&apos; for pictures</source>
        <translation>verwenden Sie &apos;sojourn export&apos; für Bilder</translation>
    </message>
</context>
<context>
    <name>PlotForm</name>
    <message>
        <source>Label of %1</source>
        <translation>Beschriftung von %1</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Range of %1</source>
        <translation>Bereich von %1</translation>
    </message>
    <message>
        <source>Least %1</source>
        <translation>Kleinstes %1</translation>
    </message>
    <message>
        <source>Greatest %1</source>
        <translation>Größtes %1</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>Where there is room</source>
        <translation>Wo Platz ist</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Oben links</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Oben rechts</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Unten links</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Unten rechts</translation>
    </message>
    <message>
        <source>Beside the plot</source>
        <translation>Neben dem Diagramm</translation>
    </message>
    <message>
        <source>No legend</source>
        <translation>Keine Legende</translation>
    </message>
    <message>
        <source>The run shown does not have this plot&apos;s results.</source>
        <translation>Der gezeigte Lauf hat die Ergebnisse dieses Diagramms nicht.</translation>
    </message>
    <message>
        <source>Show the title</source>
        <translation>Titel zeigen</translation>
    </message>
    <message>
        <source>Show the line under it</source>
        <translation>Untertitel zeigen</translation>
    </message>
    <message>
        <source>Size in mm</source>
        <translation>Größe in mm</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Kept with the project</source>
        <translation>Mit dem Projekt gespeichert</translation>
    </message>
    <message>
        <source>Name of the plot</source>
        <translation>Name des Diagramms</translation>
    </message>
    <message>
        <source>For drawing it from the command line.</source>
        <translation>Zum Zeichnen auf der Kommandozeile.</translation>
    </message>
    <message>
        <source>Remove the plot</source>
        <translation>Diagramm entfernen</translation>
    </message>
</context>
<context>
    <name>PlotPane</name>
    <message>
        <source>Plot to show</source>
        <translation>Anzuzeigendes Diagramm</translation>
    </message>
    <message>
        <source>Log x</source>
        <translation>Log x</translation>
    </message>
    <message>
        <source>Log y</source>
        <translation>Log y</translation>
    </message>
    <message>
        <source>Fit the plot</source>
        <translation>Diagramm einpassen</translation>
    </message>
    <message>
        <source>Plot the opposite probability, such as the unavailability</source>
        <translation>Die Gegenwahrscheinlichkeit zeigen, etwa die Nichtverfügbarkeit</translation>
    </message>
    <message>
        <source>Rewards</source>
        <translation>Rewards</translation>
    </message>
    <message>
        <source>Rewards in the plot</source>
        <translation>Rewards im Diagramm</translation>
    </message>
    <message>
        <source>Keep the plot %1</source>
        <translation>Diagramm %1 speichern</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>Gespeichert: %1</translation>
    </message>
    <message>
        <source>All of These</source>
        <translation>Alle</translation>
    </message>
</context>
<context>
    <name>Plots</name>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>not converged</source>
        <translation>nicht konvergiert</translation>
    </message>
    <message>
        <source>no result</source>
        <translation>kein Ergebnis</translation>
    </message>
</context>
<context>
    <name>QMenu</name>
    <message>
        <source>a member has an error in its own model</source>
        <translation>ein Mitglied hat einen Fehler in seinem eigenen Modell</translation>
    </message>
    <message>
        <source>It shows no variables</source>
        <translation>Er zeigt keine Variablen</translation>
    </message>
    <message>
        <source>plain place</source>
        <translation>einfache Stelle</translation>
    </message>
</context>
<context>
    <name>QuickReward</name>
    <message>
        <source>The mean marking of %1, added over all instances</source>
        <translation>Die mittlere Markenzahl von %1, summiert über alle Instanzen</translation>
    </message>
    <message>
        <source>The mean marking of %1</source>
        <translation>Die mittlere Markenzahl von %1</translation>
    </message>
    <message>
        <source>The probability that %1 is marked in some instance</source>
        <translation>Die Wahrscheinlichkeit, dass %1 in mindestens einer Instanz markiert ist</translation>
    </message>
    <message>
        <source>The probability that %1 is marked</source>
        <translation>Die Wahrscheinlichkeit, dass %1 markiert ist</translation>
    </message>
    <message>
        <source>Completions of %1 per unit of time</source>
        <translation>Abschlüsse von %1 je Zeiteinheit</translation>
    </message>
    <message>
        <source>The time until %1 is first empty in all instances</source>
        <translation>Die Zeit, bis %1 erstmals in allen Instanzen leer ist</translation>
    </message>
    <message>
        <source>The time until %1 is first empty</source>
        <translation>Die Zeit, bis %1 erstmals leer ist</translation>
    </message>
    <message>
        <source>The time until %1 is first marked in some instance</source>
        <translation>Die Zeit, bis %1 erstmals in einer Instanz markiert ist</translation>
    </message>
    <message>
        <source>The time until %1 is first marked</source>
        <translation>Die Zeit, bis %1 erstmals markiert ist</translation>
    </message>
    <message>
        <source>The probability that %1 is empty in all instances</source>
        <translation>Die Wahrscheinlichkeit, dass %1 in allen Instanzen leer ist</translation>
    </message>
    <message>
        <source>The probability that %1 is empty</source>
        <translation>Die Wahrscheinlichkeit, dass %1 leer ist</translation>
    </message>
</context>
<context>
    <name>Readout</name>
    <message>
        <source>not converged</source>
        <translation>nicht konvergiert</translation>
    </message>
    <message>
        <source>Mean marking</source>
        <translation>Mittlere Markierung</translation>
    </message>
    <message>
        <source>Probability of being marked</source>
        <translation>Wahrscheinlichkeit, markiert zu sein</translation>
    </message>
    <message>
        <source>Throughput</source>
        <translation>Durchsatz</translation>
    </message>
</context>
<context>
    <name>ResultRows</name>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Reward</source>
        <translation>Reward</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Kenngröße</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>%1 % interval</source>
        <translation>%1-%-Intervall</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>%1 or error</source>
        <translation>%1 oder Fehler</translation>
    </message>
    <message>
        <source>Difference from %1</source>
        <translation>Differenz zu %1</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>The other run has no such result</source>
        <translation>Der andere Lauf hat kein solches Ergebnis</translation>
    </message>
    <message>
        <source>Not converged</source>
        <translation>Nicht konvergiert</translation>
    </message>
    <message>
        <source>The errors alone could explain this difference</source>
        <translation>Die Fehler allein könnten diesen Unterschied erklären</translation>
    </message>
    <message>
        <source>Not converged: %1</source>
        <translation>Nicht konvergiert: %1</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fehlgeschlagen</translation>
    </message>
</context>
<context>
    <name>ResultsBar</name>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation>Stationär</translation>
    </message>
    <message>
        <source>Over time, until</source>
        <translation>Im Zeitverlauf bis</translation>
    </message>
    <message>
        <source>Time of the results</source>
        <translation>Zeit der Ergebnisse</translation>
    </message>
    <message>
        <source>Last time</source>
        <translation>Letzter Zeitpunkt</translation>
    </message>
    <message>
        <source>Time shown</source>
        <translation>Angezeigter Zeitpunkt</translation>
    </message>
    <message>
        <source>State of the results</source>
        <translation>Stand der Ergebnisse</translation>
    </message>
    <message>
        <source>Stop solving the diagram</source>
        <translation>Lösen der Zeichnung anhalten</translation>
    </message>
    <message>
        <source>Places: mean tokens · chance of being marked. Activities: completions per unit of time.</source>
        <translation>Stellen: mittlere Markenzahl · Wahrscheinlichkeit, markiert zu sein. Aktivitäten: Abschlüsse je Zeiteinheit.</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Wird gelöst…</translation>
    </message>
    <message>
        <source>Give a time above 0, as a number or an expression of globals.</source>
        <translation>Geben Sie eine Zeit über 0 an, als Zahl oder als Ausdruck aus Parametern.</translation>
    </message>
    <message>
        <source>No results: %1</source>
        <translation>Keine Ergebnisse: %1</translation>
    </message>
    <message>
        <source>There is no place or activity to measure.</source>
        <translation>Es gibt keine Stelle und keine Aktivität zu messen.</translation>
    </message>
    <message>
        <source>Means over this model&apos;s instances in %1.</source>
        <translation>Mittel über die Instanzen dieses Modells in %1.</translation>
    </message>
    <message>
        <source>A ? marks what has not converged; point at it to see why.</source>
        <translation>Ein ? steht bei dem, was nicht konvergiert ist; zeigen Sie darauf, um den Grund zu sehen.</translation>
    </message>
    <message>
        <source>Solved by %1</source>
        <translation>Gelöst – %1</translation>
    </message>
</context>
<context>
    <name>ResultsView</name>
    <message>
        <source>Comma-separated values</source>
        <translation>Kommagetrennte Werte</translation>
    </message>
    <message>
        <source>Results as &amp;CSV…</source>
        <translation>Ergebnisse als &amp;CSV…</translation>
    </message>
    <message>
        <source>Results as &amp;Wide CSV…</source>
        <translation>Ergebnisse als &amp;breite CSV…</translation>
    </message>
    <message>
        <source>&amp;Analysis as CSV…</source>
        <translation>&amp;Analyse als CSV…</translation>
    </message>
    <message>
        <source>Plot as P&amp;NG…</source>
        <translation>Diagramm als P&amp;NG…</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>Plot as &amp;PDF…</source>
        <translation>Diagramm als &amp;PDF…</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>Plot as &amp;SVG…</source>
        <translation>Diagramm als &amp;SVG…</translation>
    </message>
    <message>
        <source>SVG picture</source>
        <translation>SVG-Bild</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Nothing has been solved yet.
Add a reward to say what to measure, then press Solve.</source>
        <translation>Es wurde noch nichts gelöst.
Legen Sie mit einem Reward fest, was gemessen wird, und drücken Sie dann „Lösen“.</translation>
    </message>
    <message>
        <source>Click a line under Problems to go to its cause.</source>
        <translation>Ein Klick auf eine Zeile unter „Probleme“ führt zu ihrer Ursache.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Go on from where the run stopped</source>
        <translation>Dort fortfahren, wo der Lauf angehalten hat</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Edit the plot</source>
        <translation>Diagramm bearbeiten</translation>
    </message>
    <message>
        <source>Set the title, axes and legend, and keep the plot with the project</source>
        <translation>Titel, Achsen und Legende festlegen und das Diagramm mit dem Projekt speichern</translation>
    </message>
</context>
<context>
    <name>RunBar</name>
    <message>
        <source>a condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>a time</source>
        <translation>Zeitpunkt</translation>
    </message>
    <message>
        <source>an activity</source>
        <translation>Aktivität</translation>
    </message>
    <message>
        <source>a breakpoint</source>
        <translation>Haltepunkt</translation>
    </message>
    <message>
        <source>Condition to run until</source>
        <translation>Bedingung, bis zu der es läuft</translation>
    </message>
    <message>
        <source>Time to run until</source>
        <translation>Zeitpunkt, bis zu dem es läuft</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>zum Beispiel %1</translation>
    </message>
    <message>
        <source>Problem with the run</source>
        <translation>Problem mit dem Lauf</translation>
    </message>
    <message>
        <source>Run or stop the game</source>
        <translation>Spiel laufen lassen oder anhalten</translation>
    </message>
    <message>
        <source>Run as fast as possible, or stop (F8)</source>
        <translation>So schnell wie möglich laufen lassen, oder anhalten (F8)</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Go</source>
        <translation>Los</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>Step Back</source>
        <translation>Schritt zurück</translation>
    </message>
    <message>
        <source>Next Event</source>
        <translation>Nächstes Ereignis</translation>
    </message>
    <message>
        <source>Speed of play</source>
        <translation>Abspieltempo</translation>
    </message>
    <message>
        <source>Speed: %1 events a second</source>
        <translation>Ereignisse je Sekunde: %1</translation>
    </message>
    <message>
        <source>Type the time to run until.</source>
        <translation>Geben Sie den Zeitpunkt ein, bis zu dem es laufen soll.</translation>
    </message>
    <message>
        <source>A time must be 0 or more.</source>
        <translation>Ein Zeitpunkt muss 0 oder größer sein.</translation>
    </message>
    <message>
        <source>Run until</source>
        <translation>Laufen bis</translation>
    </message>
    <message>
        <source>Activity to run until</source>
        <translation>Aktivität, bis zu der es läuft</translation>
    </message>
</context>
<context>
    <name>RunChanges</name>
    <message>
        <source>%1: changed</source>
        <translation>%1: geändert</translation>
    </message>
    <message>
        <source>%1: added</source>
        <translation>%1: hinzugefügt</translation>
    </message>
    <message>
        <source>%1: removed</source>
        <translation>%1: entfernt</translation>
    </message>
    <message>
        <source>%1: in another order</source>
        <translation>%1: in anderer Reihenfolge</translation>
    </message>
    <message>
        <source>the project or a study&apos;s table changed, in ways that these runs may not have recorded</source>
        <translation>das Projekt oder die Tabelle einer Studie wurde geändert, was diese Läufe vielleicht nicht ganz festgehalten haben</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 mehr</translation>
    </message>
    <message>
        <source>From %1 to this run: %2</source>
        <translation>Von %1 zu diesem Lauf: %2</translation>
    </message>
    <message>
        <source>the same project and settings</source>
        <translation>dasselbe Projekt und dieselben Einstellungen</translation>
    </message>
</context>
<context>
    <name>RunChoosers</name>
    <message>
        <source>Study to solve</source>
        <translation>Zu lösende Studie</translation>
    </message>
    <message>
        <source>Solver to use</source>
        <translation>Zu verwendender Löser</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>No study</source>
        <translation>Keine Studie</translation>
    </message>
</context>
<context>
    <name>SanNotation</name>
    <message>
        <source>Multiplicity:</source>
        <translation>Vielfachheit:</translation>
    </message>
    <message>
        <source>Type:</source>
        <translation>Typ:</translation>
    </message>
    <message>
        <source>Initially:</source>
        <translation>Anfangs:</translation>
    </message>
    <message>
        <source>Predicate:</source>
        <translation>Prädikat:</translation>
    </message>
    <message>
        <source>Function:</source>
        <translation>Funktion:</translation>
    </message>
    <message>
        <source>Delay:</source>
        <translation>Dauer:</translation>
    </message>
    <message>
        <source>Rank:</source>
        <translation>Rang:</translation>
    </message>
    <message>
        <source>Weight:</source>
        <translation>Gewicht:</translation>
    </message>
    <message>
        <source>Policy:</source>
        <translation>Strategie:</translation>
    </message>
    <message>
        <source>Case %1, with probability %2</source>
        <translation>Fall %1, mit Wahrscheinlichkeit %2</translation>
    </message>
    <message>
        <source>Only places, activities and gates can be connected.</source>
        <translation>Nur Stellen, Aktivitäten und Gatter lassen sich verbinden.</translation>
    </message>
    <message>
        <source>An inhibitor arc runs from a place to an activity.</source>
        <translation>Eine Inhibitorkante führt von einer Stelle zu einer Aktivität.</translation>
    </message>
    <message>
        <source>Two places cannot be connected. Tokens move through an activity between them.</source>
        <translation>Zwei Stellen lassen sich nicht verbinden. Marken wandern über eine Aktivität zwischen ihnen.</translation>
    </message>
    <message>
        <source>Two activities cannot be connected. Put a place between them.</source>
        <translation>Zwei Aktivitäten lassen sich nicht verbinden. Setzen Sie eine Stelle dazwischen.</translation>
    </message>
    <message>
        <source>An input gate comes before its activity. Drag from the gate to the activity.</source>
        <translation>Ein Eingangsgatter steht vor seiner Aktivität. Ziehen Sie vom Gatter zur Aktivität.</translation>
    </message>
    <message>
        <source>This activity has several cases. Drag from the small circle of one of them.</source>
        <translation>Diese Aktivität hat mehrere Fälle. Ziehen Sie vom kleinen Kreis eines Falls aus.</translation>
    </message>
    <message>
        <source>Two gates cannot be connected. A gate stands between places and an activity.</source>
        <translation>Zwei Gatter lassen sich nicht verbinden. Ein Gatter steht zwischen Stellen und einer Aktivität.</translation>
    </message>
    <message>
        <source>An output gate comes after its activity. Drag from the activity to the gate.</source>
        <translation>Ein Ausgangsgatter steht hinter seiner Aktivität. Ziehen Sie von der Aktivität zum Gatter.</translation>
    </message>
    <message>
        <source>These two are already connected.</source>
        <translation>Diese beiden sind schon verbunden.</translation>
    </message>
    <message>
        <source>An extended place has no tokens for an arc to move. Connect it through a gate.</source>
        <translation>Eine erweiterte Stelle hat keine Marken, die eine Kante bewegen könnte. Verbinden Sie sie über ein Gatter.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>A place holds a number of tokens.</source>
        <translation>Eine Stelle enthält eine Anzahl Marken.</translation>
    </message>
    <message>
        <source>Extended Place</source>
        <translation>Erweiterte Stelle</translation>
    </message>
    <message>
        <source>An extended place holds a number, an array or a struct.</source>
        <translation>Eine erweiterte Stelle enthält eine Zahl, ein Array oder eine Struktur.</translation>
    </message>
    <message>
        <source>Timed Activity</source>
        <translation>Zeitbehaftete Aktivität</translation>
    </message>
    <message>
        <source>A timed activity completes after a delay.</source>
        <translation>Eine zeitbehaftete Aktivität schließt nach einer Dauer ab.</translation>
    </message>
    <message>
        <source>Instantaneous Activity</source>
        <translation>Zeitlose Aktivität</translation>
    </message>
    <message>
        <source>An instantaneous activity completes at once.</source>
        <translation>Eine zeitlose Aktivität schließt sofort ab.</translation>
    </message>
    <message>
        <source>Input Gate</source>
        <translation>Eingangsgatter</translation>
    </message>
    <message>
        <source>An input gate&apos;s predicate enables an activity.</source>
        <translation>Das Prädikat eines Eingangsgatters aktiviert eine Aktivität.</translation>
    </message>
    <message>
        <source>Output Gate</source>
        <translation>Ausgangsgatter</translation>
    </message>
    <message>
        <source>An output gate&apos;s code runs when an activity completes.</source>
        <translation>Der Code eines Ausgangsgatters läuft, wenn eine Aktivität abschließt.</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>Drag from one item to another, or click the first, each bend and the second.</source>
        <translation>Von einem Element zum anderen ziehen, oder auf das erste, jeden Knick und das zweite klicken.</translation>
    </message>
    <message>
        <source>Inhibitor Arc</source>
        <translation>Inhibitorkante</translation>
    </message>
    <message>
        <source>Drag from a place to the activity that its tokens hold back.</source>
        <translation>Von einer Stelle zu der Aktivität ziehen, die ihre Marken sperren.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>A note explains the model to its readers.</source>
        <translation>Eine Notiz erklärt das Modell seinen Lesern.</translation>
    </message>
    <message>
        <source>Type a number or an expression.</source>
        <translation>Geben Sie eine Zahl oder einen Ausdruck ein.</translation>
    </message>
    <message>
        <source>Set Probability</source>
        <translation>Wahrscheinlichkeit setzen</translation>
    </message>
    <message>
        <source>Set Multiplicity</source>
        <translation>Vielfachheit setzen</translation>
    </message>
    <message>
        <source>not defined</source>
        <translation>nicht definiert</translation>
    </message>
    <message>
        <source>Shared in: %1</source>
        <translation>Gemeinsam in: %1</translation>
    </message>
    <message>
        <source>Click to add, then type its name and Enter. %1</source>
        <translation>Klicken, dann den Namen tippen und Eingabe drücken. %1</translation>
    </message>
    <message>
        <source>Draw your model here
Press P and click to add a place, or T for a timed activity.
Point at an item and drag a blue handle to another to connect them.
Then right-click a place or an activity to measure it.
Or begin with a starter: a standby pair, a repair crew, a queue and more.</source>
        <translation>Zeichnen Sie hier Ihr Modell
P und ein Klick setzen eine Stelle, T eine zeitbehaftete Aktivität.
Zeigen Sie auf ein Element, und ziehen Sie einen blauen Griff zu einem anderen.
Mit einem Rechtsklick messen Sie dann eine Stelle oder Aktivität.
Oder beginnen Sie mit einer Vorlage: Reservepaar, Reparaturmannschaft, Warteschlange und mehr.</translation>
    </message>
</context>
<context>
    <name>Scope</name>
    <message>
        <source>field of %1</source>
        <translation>Feld von %1</translation>
    </message>
    <message>
        <source>global, %1</source>
        <translation>Parameter, %1</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>Konstante</translation>
    </message>
    <message>
        <source>type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>keyword</source>
        <translation>Schlüsselwort</translation>
    </message>
    <message>
        <source>the value</source>
        <translation>der Wert</translation>
    </message>
    <message>
        <source>an element</source>
        <translation>ein Element</translation>
    </message>
    <message>
        <source>model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>model, expression</source>
        <translation>Modell, Ausdruck</translation>
    </message>
</context>
<context>
    <name>Sharing</name>
    <message>
        <source>not defined</source>
        <translation>nicht definiert</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no variable &apos;%2&apos;</source>
        <translation>„%1“ hat keine Variable „%2“</translation>
    </message>
    <message>
        <source>the replica&apos;s number</source>
        <translation>die Nummer des Replikats</translation>
    </message>
    <message>
        <source>shared in pieces</source>
        <translation>stückweise gemeinsam</translation>
    </message>
    <message>
        <source>computed: %1</source>
        <translation>berechnet: %1</translation>
    </message>
</context>
<context>
    <name>Spoken</name>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 von %2 nach %3</translation>
    </message>
    <message>
        <source>%1, case %2</source>
        <translation>%1, Fall %2</translation>
    </message>
    <message>
        <source>Can fire</source>
        <translation>Kann schalten</translation>
    </message>
</context>
<context>
    <name>Starters</name>
    <message>
        <source>k out of n</source>
        <translation>k aus n</translation>
    </message>
    <message>
        <source>Standby with Switch-Over</source>
        <translation>Reserve mit Umschaltung</translation>
    </message>
    <message>
        <source>Repair Crew</source>
        <translation>Reparaturmannschaft</translation>
    </message>
    <message>
        <source>Proof-Tested Channel</source>
        <translation>Kanal mit Wiederholungsprüfung</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Warteschlange</translation>
    </message>
</context>
<context>
    <name>StateSpaceView</name>
    <message>
        <source>Chain as &amp;Matrix Market…</source>
        <translation>Kette als &amp;Matrix Market…</translation>
    </message>
    <message>
        <source>Matrix Market</source>
        <translation>Matrix Market</translation>
    </message>
    <message>
        <source>Chain as &amp;Graphviz…</source>
        <translation>Kette als &amp;Graphviz…</translation>
    </message>
    <message>
        <source>Graphviz graph</source>
        <translation>Graphviz-Graph</translation>
    </message>
    <message>
        <source>Graph as &amp;SVG…</source>
        <translation>Graph als &amp;SVG…</translation>
    </message>
    <message>
        <source>Graph as &amp;PDF…</source>
        <translation>Graph als &amp;PDF…</translation>
    </message>
    <message>
        <source>Most states</source>
        <translation>Max. Zustände</translation>
    </message>
    <message>
        <source>Stop generating</source>
        <translation>Erzeugung anhalten</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>The chain is too large to draw.
Export writes it to a file.</source>
        <translation>Die Kette ist zu groß zum Zeichnen.
„Exportieren“ schreibt sie in eine Datei.</translation>
    </message>
    <message>
        <source>The project has no model yet</source>
        <translation>Das Projekt hat noch kein Modell</translation>
    </message>
    <message>
        <source>Generating: %1 states</source>
        <translation>Erzeugte Zustände: %1</translation>
    </message>
    <message>
        <source>Generating…</source>
        <translation>Wird erzeugt…</translation>
    </message>
    <message>
        <source>The states could not be generated</source>
        <translation>Die Zustände konnten nicht erzeugt werden</translation>
    </message>
    <message>
        <source>Stopped before all states were found</source>
        <translation>Angehalten, bevor alle Zustände gefunden waren</translation>
    </message>
    <message>
        <source>%1 states and %2 transitions, after lumping</source>
        <translation>Zustände: %1, Übergänge: %2 (nach Zusammenfassung)</translation>
    </message>
    <message>
        <source>%1 states and %2 transitions</source>
        <translation>Zustände: %1, Übergänge: %2</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>%1 wird geschrieben…</translation>
    </message>
    <message>
        <source>Model to explore</source>
        <translation>Zu untersuchendes Modell</translation>
    </message>
    <message>
        <source>Lump symmetric states</source>
        <translation>Symmetrische Zustände zusammenfassen</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Erzeugen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Debug</source>
        <translation>Debuggen</translation>
    </message>
</context>
<context>
    <name>Status</name>
    <message>
        <source>about %1 s left</source>
        <translation>noch etwa %1 s</translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation>noch etwa %1 min</translation>
    </message>
    <message>
        <source>about %1 h left</source>
        <translation>noch etwa %1 h</translation>
    </message>
    <message>
        <source>days left</source>
        <translation>noch Tage</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet…</translation>
    </message>
    <message>
        <source>Simulating: %1 events</source>
        <translation>Simulierte Ereignisse: %1</translation>
    </message>
    <message>
        <source>Generating: %1 states</source>
        <translation>Erzeugte Zustände: %1</translation>
    </message>
    <message>
        <source>Solving: %1 iterations</source>
        <translation>Wird gelöst, Iterationen: %1</translation>
    </message>
    <message>
        <source>Solved by %1</source>
        <translation>Gelöst – %1</translation>
    </message>
    <message>
        <source>Stopped with %1 of %2 results not converged (%3)</source>
        <translation>Angehalten; nicht konvergierte Ergebnisse: %1 von %2 (%3)</translation>
    </message>
    <message>
        <source>%1 of %2 results did not converge (%3)</source>
        <translation>Nicht konvergierte Ergebnisse: %1 von %2 (%3)</translation>
    </message>
    <message>
        <source>The table has more notes.</source>
        <translation>Die Tabelle enthält weitere Hinweise.</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Wird angehalten…</translation>
    </message>
    <message>
        <source>The project could not be solved</source>
        <translation>Das Projekt konnte nicht gelöst werden</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>%1 more are listed under Problems.</source>
        <translation>Weitere unter „Probleme“: %1.</translation>
    </message>
    <message>
        <source>%1, residual %2</source>
        <translation>%1, Residuum %2</translation>
    </message>
    <message>
        <source>Solved %1 of %2 experiments</source>
        <translation>%1 von %2 Experimenten gelöst</translation>
    </message>
    <message>
        <source>The experiment failed</source>
        <translation>Das Experiment ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>Stopped with %1 of %2 experiments solved</source>
        <translation>Angehalten; gelöste Experimente: %1 von %2</translation>
    </message>
    <message>
        <source>Solved %1 experiments</source>
        <translation>Gelöste Experimente: %1</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source> and </source>
        <translation> und </translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>results not converged: %1</source>
        <translation>nicht konvergierte Ergebnisse: %1</translation>
    </message>
    <message>
        <source>Stopped before there was a result</source>
        <translation>Angehalten, bevor ein Ergebnis vorlag</translation>
    </message>
    <message>
        <source>; then stopped</source>
        <translation>; dann angehalten</translation>
    </message>
    <message>
        <source>; derivatives not converged: %1</source>
        <translation>; nicht konvergierte Ableitungen: %1</translation>
    </message>
    <message>
        <source>Best setting: %1, where %2 is %3.</source>
        <translation>Beste Einstellung: %1; dort hat %2 den Wert %3.</translation>
    </message>
    <message>
        <source>Solving there confirmed the fit.</source>
        <translation>Die Lösung dort hat die Anpassung bestätigt.</translation>
    </message>
    <message>
        <source>Not confirmed: %1</source>
        <translation>Nicht bestätigt: %1</translation>
    </message>
    <message>
        <source>Experiment %1. %2</source>
        <translation>Experiment %1. %2</translation>
    </message>
    <message>
        <source>%1 (experiment %2)</source>
        <translation>%1 (Experiment %2)</translation>
    </message>
    <message>
        <source>These results are from Sojourn %1, and this is %2. Solve again to be sure.</source>
        <translation>Diese Ergebnisse stammen von Sojourn %1, und dies ist %2. Lösen Sie zur Sicherheit erneut.</translation>
    </message>
    <message>
        <source>%1 (up to %2)</source>
        <translation>%1 (hinauf bis %2)</translation>
    </message>
    <message>
        <source>%1 (down to %2)</source>
        <translation>%1 (hinab bis %2)</translation>
    </message>
    <message>
        <source>Still growing: %1</source>
        <translation>Wächst noch: %1</translation>
    </message>
</context>
<context>
    <name>StatusHeader</name>
    <message>
        <source>Out of date</source>
        <translation>Veraltet</translation>
    </message>
    <message>
        <source>The project has changed since</source>
        <translation>Das Projekt wurde seither geändert</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>State of the run</source>
        <translation>Status des Laufs</translation>
    </message>
    <message>
        <source>Messages of the run</source>
        <translation>Meldungen des Laufs</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschrieben</translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation>%1 wurde nicht geschrieben: %2</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Einzelheiten</translation>
    </message>
    <message>
        <source>Details of the run</source>
        <translation>Einzelheiten des Laufs</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>%1 wird geschrieben…</translation>
    </message>
</context>
<context>
    <name>StudyPreview</name>
    <message>
        <source>Switch Experiments On</source>
        <translation>Experimente einschalten</translation>
    </message>
    <message>
        <source>Switch Experiments Off</source>
        <translation>Experimente ausschalten</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>Experiment</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Size of the study</source>
        <translation>Umfang der Studie</translation>
    </message>
    <message>
        <source>Problems of the study</source>
        <translation>Probleme der Studie</translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation>Experimente</translation>
    </message>
    <message>
        <source>The selected experiments, or all if none is selected</source>
        <translation>Die ausgewählten Experimente, oder alle, wenn keines ausgewählt ist</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Ausschalten</translation>
    </message>
    <message>
        <source>1 experiment</source>
        <translation>1 Experiment</translation>
    </message>
    <message>
        <source>%1 experiments</source>
        <translation>%1 Experimente</translation>
    </message>
    <message>
        <source>%1, %2 switched off</source>
        <translation>%1, %2 ausgeschaltet</translation>
    </message>
    <message>
        <source>No experiments yet</source>
        <translation>Noch keine Experimente</translation>
    </message>
</context>
<context>
    <name>TablePane</name>
    <message>
        <source>Table to show</source>
        <translation>Anzuzeigende Tabelle</translation>
    </message>
    <message>
        <source>Table of results</source>
        <translation>Ergebnistabelle</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Only what is plotted</source>
        <translation>Nur was das Diagramm zeigt</translation>
    </message>
    <message>
        <source>What differs</source>
        <translation>Unterschiede</translation>
    </message>
</context>
<context>
    <name>TimelineView</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Space the events evenly, whatever their times</source>
        <translation>Ereignisse in gleichen Abständen zeigen, unabhängig von ihrer Zeit</translation>
    </message>
    <message>
        <source>Show More Events</source>
        <translation>Mehr Ereignisse zeigen</translation>
    </message>
    <message>
        <source>Show Fewer Events</source>
        <translation>Weniger Ereignisse zeigen</translation>
    </message>
    <message>
        <source>By event</source>
        <translation>Je Ereignis</translation>
    </message>
</context>
<context>
    <name>TokenGamePanel</name>
    <message>
        <source>Can fire</source>
        <translation>Kann schalten</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Marking</source>
        <translation>Marken</translation>
    </message>
    <message>
        <source>Time %1, event %2</source>
        <translation>Zeit %1, Ereignis %2</translation>
    </message>
    <message>
        <source>by chance</source>
        <translation>zufällig</translation>
    </message>
    <message>
        <source>at once</source>
        <translation>sofort</translation>
    </message>
    <message>
        <source>case %1</source>
        <translation>Fall %1</translation>
    </message>
    <message>
        <source>p = %1</source>
        <translation>p = %1</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Aktivität</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>Clocks</source>
        <translation>Uhren</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>not chosen</source>
        <translation>nicht gewählt</translation>
    </message>
    <message>
        <source>group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>due at %1</source>
        <translation>bei %1</translation>
    </message>
    <message>
        <source>never due</source>
        <translation>nie fällig</translation>
    </message>
    <message>
        <source>delay</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>since</source>
        <translation>seit</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>angehalten</translation>
    </message>
    <message>
        <source>no memory</source>
        <translation>ohne Gedächtnis</translation>
    </message>
    <message>
        <source>effort</source>
        <translation>Aufwand</translation>
    </message>
    <message>
        <source>needs over</source>
        <translation>braucht mehr als</translation>
    </message>
    <message>
        <source>Instance shown</source>
        <translation>Gezeigte Instanz</translation>
    </message>
    <message>
        <source>Time and event</source>
        <translation>Zeit und Ereignis</translation>
    </message>
    <message>
        <source>Position among the events</source>
        <translation>Position unter den Ereignissen</translation>
    </message>
    <message>
        <source>Go back and forth among the events</source>
        <translation>In den Ereignissen vor- und zurückgehen</translation>
    </message>
    <message>
        <source>The instance that this tab shows</source>
        <translation>Die Instanz, die dieser Tab zeigt</translation>
    </message>
    <message>
        <source>Show the Whole Model</source>
        <translation>Das ganze Modell zeigen</translation>
    </message>
    <message>
        <source>Values of the game</source>
        <translation>Werte des Spiels</translation>
    </message>
    <message>
        <source>Watches</source>
        <translation>Ausdrücke</translation>
    </message>
    <message>
        <source>Time %1, event %2 of %3</source>
        <translation>Zeit %1, Ereignis %2 von %3</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>%1 öffnen</translation>
    </message>
    <message>
        <source>%1 (shared)</source>
        <translation>%1 (gemeinsam)</translation>
    </message>
</context>
<context>
    <name>WatchPane</name>
    <message>
        <source>Add an expression to watch</source>
        <translation>Ausdruck beobachten</translation>
    </message>
    <message>
        <source>Reward %1</source>
        <translation>Reward %1</translation>
    </message>
    <message>
        <source>now</source>
        <translation>jetzt</translation>
    </message>
    <message>
        <source>vanishing</source>
        <translation>flüchtig</translation>
    </message>
    <message>
        <source>earned</source>
        <translation>angesammelt</translation>
    </message>
    <message>
        <source>earned since %1</source>
        <translation>angesammelt seit %1</translation>
    </message>
    <message>
        <source>time average</source>
        <translation>Zeitmittel</translation>
    </message>
    <message>
        <source>first time</source>
        <translation>Ersteintritt</translation>
    </message>
    <message>
        <source>not yet</source>
        <translation>noch nicht</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Ausdruck</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
</context>
<context>
    <name>Why</name>
    <message>
        <source>%1, as %2</source>
        <translation>%1, da %2</translation>
    </message>
    <message>
        <source>true</source>
        <translation>wahr</translation>
    </message>
    <message>
        <source>false</source>
        <translation>falsch</translation>
    </message>
    <message>
        <source>the predicate of %1 is %2</source>
        <translation>das Prädikat von %1 ist %2</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 ist %2</translation>
    </message>
    <message>
        <source>%1 holds %2, and the arc needs %3</source>
        <translation>%1 enthält %2, die Kante braucht %3</translation>
    </message>
    <message>
        <source>%1 holds %2, and the inhibitor arc needs fewer than %3</source>
        <translation>%1 enthält %2, die Inhibitorkante braucht weniger als %3</translation>
    </message>
    <message>
        <source>a component offers %1</source>
        <translation>eine Komponente bietet %1 an</translation>
    </message>
    <message>
        <source>no component offers %1</source>
        <translation>keine Komponente bietet %1 an</translation>
    </message>
    <message>
        <source>the rate of %1 is 0</source>
        <translation>die Rate von %1 ist 0</translation>
    </message>
    <message>
        <source>the partners send the same value</source>
        <translation>die Partner senden denselben Wert</translation>
    </message>
    <message>
        <source>the partners send different values</source>
        <translation>die Partner senden verschiedene Werte</translation>
    </message>
    <message>
        <source>%1 cannot be evaluated here: %2</source>
        <translation>%1 lässt sich hier nicht auswerten: %2</translation>
    </message>
    <message>
        <source>Not enabled</source>
        <translation>Nicht aktiviert</translation>
    </message>
    <message>
        <source>Waits for %1: %2</source>
        <translation>Wartet auf %1: %2</translation>
    </message>
    <message>
        <source>Not enabled: %1</source>
        <translation>Nicht aktiviert: %1</translation>
    </message>
    <message>
        <source>Enabled, and due at %1</source>
        <translation>Aktiviert, fällig bei %1</translation>
    </message>
    <message>
        <source>Can fire</source>
        <translation>Kann schalten</translation>
    </message>
    <message>
        <source>Enabled, but its group %1 has chosen another</source>
        <translation>Aktiviert, aber ihre Gruppe %1 hat eine andere gewählt</translation>
    </message>
    <message>
        <source>Enabled, but an instantaneous activity goes first: %1</source>
        <translation>Aktiviert, aber eine zeitlose Aktivität geht vor: %1</translation>
    </message>
    <message>
        <source>Enabled with rank %1, but outranked by %2 with rank %3</source>
        <translation>Aktiviert mit Rang %1, aber %2 geht mit Rang %3 vor</translation>
    </message>
    <message>
        <source>Enabled, but its weight is 0 against %1</source>
        <translation>Aktiviert, aber ihr Gewicht gegenüber %1 ist 0</translation>
    </message>
    <message>
        <source>Enabled, but its rate is 0</source>
        <translation>Aktiviert, aber ihre Rate ist 0</translation>
    </message>
    <message>
        <source>Enabled, but its delay never ends</source>
        <translation>Aktiviert, aber ihre Dauer endet nie</translation>
    </message>
    <message>
        <source>Code that decides this fails in this marking</source>
        <translation>Code, der das entscheidet, schlägt in dieser Markierung fehl</translation>
    </message>
    <message>
        <source>Partner %1</source>
        <translation>Partner %1</translation>
    </message>
    <message>
        <source>Alternative %1</source>
        <translation>Alternative %1</translation>
    </message>
    <message>
        <source>Gate %1</source>
        <translation>Gatter %1</translation>
    </message>
    <message>
        <source>other instances of this model</source>
        <translation>anderen Instanzen dieses Modells</translation>
    </message>
    <message>
        <source>%1 is shared with %2</source>
        <translation>%1 ist gemeinsam mit %2</translation>
    </message>
    <message>
        <source>%1 is not shared: each instance has its own</source>
        <translation>%1 ist nicht gemeinsam: Jede Instanz hat ihre eigene Variable</translation>
    </message>
    <message>
        <source>%1 is not shared</source>
        <translation>%1 ist nicht gemeinsam</translation>
    </message>
</context>
<context>
    <name>WhyPane</name>
    <message>
        <source>Reasons</source>
        <translation>Gründe</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 mehr</translation>
    </message>
    <message>
        <source>Select an item, or open an instance, to see fewer.</source>
        <translation>Wählen Sie ein Element oder öffnen Sie eine Instanz, um weniger zu sehen.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>Firing it fails: %1</source>
        <translation>Das Schalten schlägt fehl: %1</translation>
    </message>
    <message>
        <source>Firing it changes %1</source>
        <translation>Das Schalten ändert %1</translation>
    </message>
    <message>
        <source>Case %1 changes %2</source>
        <translation>Fall %1 ändert %2</translation>
    </message>
    <message>
        <source>%1 is computed by a model further out</source>
        <translation>%1 wird von einem äußeren Modell berechnet</translation>
    </message>
    <message>
        <source>%1 is not shared with %2</source>
        <translation>%1 ist nicht gemeinsam mit %2</translation>
    </message>
    <message>
        <source>No activity changes %1</source>
        <translation>Keine Aktivität ändert %1</translation>
    </message>
    <message>
        <source>%1 is changed only by %2</source>
        <translation>%1 wird nur von %2 geändert</translation>
    </message>
    <message>
        <source>%1 last changed at time %2, by %3</source>
        <translation>%1 wurde zuletzt zur Zeit %2 geändert, von %3</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Canvas</name>
    <message>
        <source>Automatic Layout</source>
        <translation>Automatisch anordnen</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Add and Connect</source>
        <translation>Hinzufügen und verbinden</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::CanvasEditor</name>
    <message>
        <source>The clipboard holds nothing that can be drawn here.</source>
        <translation>Die Zwischenablage enthält nichts, was sich hier zeichnen lässt.</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>A&amp;usschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>Re&amp;name or Edit Text</source>
        <translation>Umbenennen &amp;oder Text bearbeiten</translation>
    </message>
    <message>
        <source>C&amp;onnect First to Second</source>
        <translation>Erstes mit &amp;zweitem verbinden</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>&amp;Links ausrichten</translation>
    </message>
    <message>
        <source>Align in a &amp;Column</source>
        <translation>In einer &amp;Spalte ausrichten</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>&amp;Rechts ausrichten</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>&amp;Oben ausrichten</translation>
    </message>
    <message>
        <source>Align in a Ro&amp;w</source>
        <translation>In einer &amp;Zeile ausrichten</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>&amp;Unten ausrichten</translation>
    </message>
    <message>
        <source>Distribute &amp;Horizontally</source>
        <translation>&amp;Horizontal verteilen</translation>
    </message>
    <message>
        <source>Distribute &amp;Vertically</source>
        <translation>&amp;Vertikal verteilen</translation>
    </message>
    <message>
        <source>R&amp;otate</source>
        <translation>&amp;Drehen</translation>
    </message>
    <message>
        <source>Re&amp;set Bends and Labels</source>
        <translation>&amp;Knicke und Beschriftungen zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Automatic Layout</source>
        <translation>&amp;Automatisch anordnen</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Vergrößern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>V&amp;erkleinern</translation>
    </message>
    <message>
        <source>&amp;Actual Size</source>
        <translation>&amp;Originalgröße</translation>
    </message>
    <message>
        <source>&amp;Fit Diagram</source>
        <translation>&amp;Zeichnung einpassen</translation>
    </message>
    <message>
        <source>Snap to &amp;Grid</source>
        <translation>&amp;Am Raster ausrichten</translation>
    </message>
    <message>
        <source>Show &amp;Details</source>
        <translation>&amp;Details anzeigen</translation>
    </message>
    <message>
        <source>Diagram as %1…</source>
        <translation>Zeichnung als %1…</translation>
    </message>
    <message>
        <source>Export Diagram</source>
        <translation>Zeichnung exportieren</translation>
    </message>
    <message>
        <source>%1 pictures</source>
        <translation>%1-Bilder</translation>
    </message>
    <message>
        <source>Drawing Tools</source>
        <translation>Zeichenwerkzeuge</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Ausrichten</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Das&amp;hed Lines of the Selection Only</source>
        <translation>Gestrichelte Linien nur der Aus&amp;wahl</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::CanvasView</name>
    <message>
        <source>Select</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Drag a blue handle to connect. Ctrl+wheel zooms, and Space+drag pans.</source>
        <translation>Zum Verbinden einen blauen Griff ziehen. Strg+Rad zoomt, Leertaste+Ziehen verschiebt.</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Zeichnung</translation>
    </message>
    <message>
        <source>Remove Bend</source>
        <translation>Knick entfernen</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Knicken</translation>
    </message>
    <message>
        <source>Move Label</source>
        <translation>Beschriftung verschieben</translation>
    </message>
    <message>
        <source>Resize Note</source>
        <translation>Notizgröße ändern</translation>
    </message>
    <message>
        <source>Text of the selected item</source>
        <translation>Text des ausgewählten Elements</translation>
    </message>
    <message>
        <source>Ctrl and an arrow key select an item, and Page Down its lines.</source>
        <translation>Strg und eine Pfeiltaste wählen ein Element, Bild ab seine Linien.</translation>
    </message>
    <message>
        <source>Click a green activity or case to fire it, and any other to see why it cannot.</source>
        <translation>Ein Klick schaltet eine grüne Aktivität oder einen Fall; bei anderen zeigt er, warum nicht.</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::CompositionEditor</name>
    <message>
        <source>Add Part</source>
        <translation>Teil hinzufügen</translation>
    </message>
    <message>
        <source>Replicate</source>
        <translation>Replizieren</translation>
    </message>
    <message>
        <source>Wrap in a Join</source>
        <translation>In Join fassen</translation>
    </message>
    <message>
        <source>Replace With</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>Add Synchronised Action</source>
        <translation>Synchronisierte Aktion hinzufügen</translation>
    </message>
    <message>
        <source>Open the Part&apos;s Model</source>
        <translation>Modell des Teils öffnen</translation>
    </message>
    <message>
        <source>New Rep</source>
        <translation>Neues Rep</translation>
    </message>
    <message>
        <source>New Join</source>
        <translation>Neuer Join</translation>
    </message>
    <message>
        <source>These rewards now measure the whole, over all instances: %1</source>
        <translation>Diese Rewards messen nun das Ganze, über alle Instanzen: %1</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Join</translation>
    </message>
    <message>
        <source>Select a box to replicate it, join it or share its variables. A double click opens it.</source>
        <translation>Einen Kasten auswählen, um ihn zu replizieren, zu verbinden oder seine Variablen zu teilen. Doppelklick öffnet ihn.</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Document</name>
    <message>
        <source>Edit Note</source>
        <translation>Notiz bearbeiten</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::FileCommands</name>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Zeile %1, Spalte %2: %3</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 mehr</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>unbenannt</translation>
    </message>
    <message>
        <source>No copy can be kept for recovery after a crash, so save often.
%1</source>
        <translation>Für die Wiederherstellung nach einem Absturz lässt sich keine Kopie anlegen. Speichern Sie daher oft.
%1</translation>
    </message>
    <message>
        <source>Open a Project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>%1 could not be opened.</source>
        <translation>%1 konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>%1 was changed by another program.</source>
        <translation>%1 wurde von einem anderen Programm geändert.</translation>
    </message>
    <message>
        <source>Saving replaces those changes with yours.</source>
        <translation>Das Speichern ersetzt diese Änderungen durch Ihre.</translation>
    </message>
    <message>
        <source>Save the Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Sojourn projects</source>
        <translation>Sojourn-Projekte</translation>
    </message>
    <message>
        <source>%1 could not be saved. Your work is still open.</source>
        <translation>%1 konnte nicht gespeichert werden. Ihre Arbeit ist weiterhin geöffnet.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>They are lost if you do not.</source>
        <translation>Andernfalls gehen sie verloren.</translation>
    </message>
    <message>
        <source>%1 was deleted or moved by another program.</source>
        <translation>%1 wurde von einem anderen Programm gelöscht oder verschoben.</translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation>Erneut speichern</translation>
    </message>
    <message>
        <source>%1 was changed by another program. Reloading it can be undone.</source>
        <translation>%1 wurde von einem anderen Programm geändert. Das Neuladen lässt sich rückgängig machen.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Meine Fassung behalten</translation>
    </message>
    <message>
        <source>%1 could not be reloaded.</source>
        <translation>%1 konnte nicht neu geladen werden.</translation>
    </message>
    <message>
        <source>Sojourn ended before a new project was saved. A copy from %1 was kept.</source>
        <translation>Sojourn wurde beendet, bevor ein neues Projekt gespeichert war. Eine Kopie vom %1 ist erhalten.</translation>
    </message>
    <message>
        <source>Sojourn ended before %1 was saved. A copy from %2 was kept.</source>
        <translation>Sojourn wurde beendet, bevor %1 gespeichert war. Eine Kopie vom %2 ist erhalten.</translation>
    </message>
    <message>
        <source>The file itself is newer than the copy.</source>
        <translation>Die Datei selbst ist neuer als die Kopie.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Sojourn</source>
        <translation>Sojourn</translation>
    </message>
    <message>
        <source>Draw a model, say what to measure, and press Solve.</source>
        <translation>Modell zeichnen, Messgrößen festlegen und „Lösen“ drücken.</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>Open a project…</source>
        <translation>Projekt öffnen…</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt verwendet</translation>
    </message>
    <message>
        <source>Projects that you open or save are listed here.</source>
        <translation>Hier stehen die Projekte, die Sie öffnen oder speichern.</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Projects and models</source>
        <translation>Projekte und Modelle</translation>
    </message>
    <message>
        <source>Import a Model</source>
        <translation>Modell importieren</translation>
    </message>
    <message>
        <source>Models of other tools</source>
        <translation>Modelle anderer Werkzeuge</translation>
    </message>
    <message>
        <source>%1 could not be imported.</source>
        <translation>%1 konnte nicht importiert werden.</translation>
    </message>
    <message>
        <source>Import a Folder</source>
        <translation>Ordner importieren</translation>
    </message>
    <message>
        <source>Importing %1…</source>
        <translation>%1 wird importiert…</translation>
    </message>
    <message>
        <source>Imported %1</source>
        <translation>%1 importiert</translation>
    </message>
    <message>
        <source>Import a model…</source>
        <translation>Modell importieren…</translation>
    </message>
    <message>
        <source>There was not enough memory to finish the last step. Your work is still open; save it now.</source>
        <translation>Für den letzten Schritt reichte der Speicher nicht. Ihre Arbeit ist noch geöffnet; speichern Sie sie jetzt.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Möbius, JANI, GreatSPN, PNML or PEPA</source>
        <translation>Möbius, JANI, GreatSPN, PNML oder PEPA</translation>
    </message>
    <message>
        <source>The runs could not be kept beside %1.</source>
        <translation>Die Läufe konnten nicht neben %1 abgelegt werden.</translation>
    </message>
    <message>
        <source>Save the changes to “%1”, and its runs?</source>
        <translation>Die Änderungen an „%1“ und die Läufe speichern?</translation>
    </message>
    <message>
        <source>Save “%1”, to keep its runs?</source>
        <translation>„%1“ speichern, um die Läufe zu behalten?</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Form</name>
    <message>
        <source>Change a field</source>
        <translation>Feld ändern</translation>
    </message>
    <message>
        <source>A name has letters, digits and _, and is not a keyword.</source>
        <translation>Ein Name besteht aus Buchstaben, Ziffern und _ und ist kein Schlüsselwort.</translation>
    </message>
    <message>
        <source>That name is taken.</source>
        <translation>Dieser Name ist vergeben.</translation>
    </message>
    <message>
        <source>Rename a struct</source>
        <translation>Struktur umbenennen</translation>
    </message>
    <message>
        <source>Remove field %2 of struct %1</source>
        <translation>Feld %2 der Struktur %1 entfernen</translation>
    </message>
    <message>
        <source>Name of field %2 of struct %1</source>
        <translation>Name von Feld %2 der Struktur %1</translation>
    </message>
    <message>
        <source>Type of field %2 of struct %1</source>
        <translation>Typ von Feld %2 der Struktur %1</translation>
    </message>
    <message>
        <source>Array size of field %2 of struct %1</source>
        <translation>Arraygröße von Feld %2 der Struktur %1</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Array size</source>
        <translation>Arraygröße</translation>
    </message>
    <message>
        <source>Remove struct %1</source>
        <translation>Struktur %1 entfernen</translation>
    </message>
    <message>
        <source>Name of struct %1</source>
        <translation>Name der Struktur %1</translation>
    </message>
    <message>
        <source>Struct</source>
        <translation>Struktur</translation>
    </message>
    <message>
        <source>Add a field</source>
        <translation>Feld hinzufügen</translation>
    </message>
    <message>
        <source>Declarations</source>
        <translation>Deklarationen</translation>
    </message>
    <message>
        <source>Types, constants and functions for all code, written as in C.</source>
        <translation>Typen, Konstanten und Funktionen für allen Code, geschrieben wie in C.</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Typen</translation>
    </message>
    <message>
        <source>An extended place can hold a struct, or an array of them. These tables and the code are two views of the same text.</source>
        <translation>Eine erweiterte Stelle kann eine Struktur oder ein Array davon enthalten. Diese Tabellen und der Code sind zwei Ansichten desselben Texts.</translation>
    </message>
    <message>
        <source>Add a struct</source>
        <translation>Struktur hinzufügen</translation>
    </message>
    <message>
        <source>Type of global %1</source>
        <translation>Typ des Parameters %1</translation>
    </message>
    <message>
        <source>Remove global %1</source>
        <translation>Parameter %1 entfernen</translation>
    </message>
    <message>
        <source>Name of global %1</source>
        <translation>Name des Parameters %1</translation>
    </message>
    <message>
        <source>Value of global %1</source>
        <translation>Wert des Parameters %1</translation>
    </message>
    <message>
        <source>global %1</source>
        <translation>Parameter %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>What is modelled, what is assumed, and where the numbers come from.</source>
        <translation>Was modelliert wird, was angenommen wird und woher die Zahlen stammen.</translation>
    </message>
    <message>
        <source>Globals</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Named numbers that all code can use. A value may be an expression of the globals above it.</source>
        <translation>Benannte Zahlen, die jeder Code verwenden kann. Ein Wert darf ein Ausdruck aus den Parametern darüber sein.</translation>
    </message>
    <message>
        <source>Add a global</source>
        <translation>Parameter hinzufügen</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponentiell</translation>
    </message>
    <message>
        <source>The mean delay is 1 / rate.</source>
        <translation>Die mittlere Dauer ist 1 / Rate.</translation>
    </message>
    <message>
        <source>Deterministic</source>
        <translation>Deterministisch</translation>
    </message>
    <message>
        <source>Always the same delay.</source>
        <translation>Immer dieselbe Dauer.</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Gleichverteilt</translation>
    </message>
    <message>
        <source>Equally likely between the two.</source>
        <translation>Gleich wahrscheinlich zwischen beiden Grenzen.</translation>
    </message>
    <message>
        <source>Erlang</source>
        <translation>Erlang</translation>
    </message>
    <message>
        <source>The rate is that of one stage.</source>
        <translation>Die Rate ist die einer Phase.</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>The mean is shape × scale.</source>
        <translation>Der Mittelwert ist Form × Skala.</translation>
    </message>
    <message>
        <source>Weibull</source>
        <translation>Weibull</translation>
    </message>
    <message>
        <source>A shape above 1 means wear.</source>
        <translation>Eine Form über 1 bedeutet Verschleiß.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Conditioned on being 0 or more.</source>
        <translation>Bedingt auf Werte ab 0.</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>Lognormal</translation>
    </message>
    <message>
        <source>The mean and variance of the logarithm.</source>
        <translation>Mittelwert und Varianz des Logarithmus.</translation>
    </message>
    <message>
        <source>Triangular</source>
        <translation>Dreieck</translation>
    </message>
    <message>
        <source>The mode is the likeliest delay.</source>
        <translation>Der Modus ist die wahrscheinlichste Dauer.</translation>
    </message>
    <message>
        <source>Beta</source>
        <translation>Beta</translation>
    </message>
    <message>
        <source>A delay between 0 and 1.</source>
        <translation>Eine Dauer zwischen 0 und 1.</translation>
    </message>
    <message>
        <source>Hyperexponential</source>
        <translation>Hyperexponentiell</translation>
    </message>
    <message>
        <source>p picks the first rate.</source>
        <translation>Mit Wahrscheinlichkeit p gilt die erste Rate.</translation>
    </message>
    <message>
        <source>Hypoexponential</source>
        <translation>Hypoexponentiell</translation>
    </message>
    <message>
        <source>Exponential stages, one after another.</source>
        <translation>Exponentielle Phasen, eine nach der anderen.</translation>
    </message>
    <message>
        <source>Pareto</source>
        <translation>Pareto</translation>
    </message>
    <message>
        <source>A delay with a heavy tail.</source>
        <translation>Eine Dauer mit schwerem Verteilungsende.</translation>
    </message>
    <message>
        <source>Conditional Weibull</source>
        <translation>Bedingte Weibull</translation>
    </message>
    <message>
        <source>The life left at a given age.</source>
        <translation>Die Restlebensdauer bei gegebenem Alter.</translation>
    </message>
    <message>
        <source>Geometric</source>
        <translation>Geometrisch</translation>
    </message>
    <message>
        <source>The failures before a success.</source>
        <translation>Die Misserfolge vor einem Erfolg.</translation>
    </message>
    <message>
        <source>Binomial</source>
        <translation>Binomial</translation>
    </message>
    <message>
        <source>The successes in the trials.</source>
        <translation>Die Erfolge in den Versuchen.</translation>
    </message>
    <message>
        <source>Negative binomial</source>
        <translation>Negativ binomial</translation>
    </message>
    <message>
        <source>The failures before the last success.</source>
        <translation>Die Misserfolge vor dem letzten Erfolg.</translation>
    </message>
    <message>
        <source>Empirical table</source>
        <translation>Empirische Tabelle</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Any expression</source>
        <translation>Beliebiger Ausdruck</translation>
    </message>
    <message>
        <source>Such as Jobs &gt; 2 ? exponential(3) : uniform(1, 2)</source>
        <translation>Etwa Jobs &gt; 2 ? exponential(3) : uniform(1, 2)</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Ausdruck</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>„%1“ ändern</translation>
    </message>
    <message>
        <source>Move %1 up</source>
        <translation>%1 nach oben</translation>
    </message>
    <message>
        <source>Move %1 down</source>
        <translation>%1 nach unten</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>%1 verschieben</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>%1 items</source>
        <translation>%1 Elemente</translation>
    </message>
    <message>
        <source>Drag them, copy them, or line them up from the Arrange menu. Select one item to edit it here.</source>
        <translation>Ziehen oder kopieren Sie sie, oder richten Sie sie im Menü „Anordnen“ aus. Wählen Sie ein einzelnes Element, um es hier zu bearbeiten.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>not an array</source>
        <translation>kein Array</translation>
    </message>
    <message>
        <source>K for a list, or K, 3 for a table. Structs are made under Declarations.</source>
        <translation>K für eine Liste, oder K, 3 für eine Tabelle. Strukturen werden unter „Deklarationen“ angelegt.</translation>
    </message>
    <message>
        <source>e.g. %1</source>
        <translation>z. B. %1</translation>
    </message>
    <message>
        <source>Value of “%1”</source>
        <translation>Wert von „%1“</translation>
    </message>
    <message>
        <source>Remove “%1”</source>
        <translation>„%1“ entfernen</translation>
    </message>
    <message>
        <source>The model on which this reward is measured.</source>
        <translation>Das Modell, an dem dieser Reward gemessen wird.</translation>
    </message>
    <message>
        <source>What it earns</source>
        <translation>Was er einbringt</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>A value of the marking. Jobs gives a queue&apos;s length, and Up &gt; 0 a probability.</source>
        <translation>Ein Wert der Markierung. Jobs ergibt die Länge einer Warteschlange, Up &gt; 0 eine Wahrscheinlichkeit.</translation>
    </message>
    <message>
        <source>Rate per part</source>
        <translation>Rate je Teil</translation>
    </message>
    <message>
        <source>Add a part</source>
        <translation>Teil hinzufügen</translation>
    </message>
    <message>
        <source>In place of one rate: evaluated in every instance of a model, and added.</source>
        <translation>Statt einer einzigen Rate: in jeder Instanz eines Modells ausgewertet und summiert.</translation>
    </message>
    <message>
        <source>Impulse</source>
        <translation>Impuls</translation>
    </message>
    <message>
        <source>Add an impulse</source>
        <translation>Impuls hinzufügen</translation>
    </message>
    <message>
        <source>Earned each time an activity completes. An impulse of 1 gives its throughput in steady state.</source>
        <translation>Fällt bei jedem Abschluss einer Aktivität an. Ein Impuls von 1 ergibt ihren stationären Durchsatz.</translation>
    </message>
    <message>
        <source>When it is observed</source>
        <translation>Wann er beobachtet wird</translation>
    </message>
    <message>
        <source>In the long run</source>
        <translation>Auf lange Sicht</translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation>Stationär</translation>
    </message>
    <message>
        <source>The average per unit of time, once the start is forgotten.</source>
        <translation>Das Mittel je Zeiteinheit, wenn der Anfangszustand keine Rolle mehr spielt.</translation>
    </message>
    <message>
        <source>At times</source>
        <translation>Zu Zeitpunkten</translation>
    </message>
    <message>
        <source>The rate at each of these moments. Several make a curve against time.</source>
        <translation>Die Rate zu jedem dieser Zeitpunkte. Mehrere ergeben eine Kurve über der Zeit.</translation>
    </message>
    <message>
        <source>Total over</source>
        <translation>Summe über</translation>
    </message>
    <message>
        <source>Everything earned during each interval, such as the hours of downtime.</source>
        <translation>Alles, was in jedem Intervall anfällt, etwa die Stunden der Ausfallzeit.</translation>
    </message>
    <message>
        <source>Average over</source>
        <translation>Mittel über</translation>
    </message>
    <message>
        <source>The total divided by the interval&apos;s length, such as interval availability.</source>
        <translation>Die Summe geteilt durch die Intervalllänge, etwa die Intervallverfügbarkeit.</translation>
    </message>
    <message>
        <source>First time</source>
        <translation>Ersteintrittszeit</translation>
    </message>
    <message>
        <source>Only while</source>
        <translation>Nur solange</translation>
    </message>
    <message>
        <source>The first time never arrives if this stops holding before it.</source>
        <translation>Der Ersteintritt bleibt aus, wenn dies vorher zu gelten aufhört.</translation>
    </message>
    <message>
        <source>Statistics beside the mean</source>
        <translation>Kenngrößen neben dem Mittelwert</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Variance</source>
        <translation>Varianz</translation>
    </message>
    <message>
        <source>How widely the value itself varies, which is not the error of its mean.</source>
        <translation>Wie stark der Wert selbst streut; das ist nicht der Fehler seines Mittelwerts.</translation>
    </message>
    <message>
        <source>Distribution at</source>
        <translation>Verteilung bei</translation>
    </message>
    <message>
        <source>Between</source>
        <translation>Zwischen</translation>
    </message>
    <message>
        <source>The probability that the value lies in each range, both ends included.</source>
        <translation>Die Wahrscheinlichkeit, dass der Wert im jeweiligen Bereich liegt, Grenzen eingeschlossen.</translation>
    </message>
    <message>
        <source>Reward</source>
        <translation>Reward</translation>
    </message>
    <message>
        <source>%1, case %2</source>
        <translation>%1, Fall %2</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Zeitverhalten</translation>
    </message>
    <message>
        <source>Timed</source>
        <translation>Zeitbehaftet</translation>
    </message>
    <message>
        <source>Instantaneous</source>
        <translation>Zeitlos</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Probability of case %1</source>
        <translation>Wahrscheinlichkeit von Fall %1</translation>
    </message>
    <message>
        <source>Remove case %1</source>
        <translation>Fall %1 entfernen</translation>
    </message>
    <message>
        <source>Case %1</source>
        <translation>Fall %1</translation>
    </message>
    <message>
        <source>probability</source>
        <translation>Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>leads nowhere</source>
        <translation>führt nirgendwohin</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>nach %1</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Fälle</translation>
    </message>
    <message>
        <source>One is drawn at each completion. The probabilities add up to 1.</source>
        <translation>Bei jedem Abschluss wird einer gezogen. Die Wahrscheinlichkeiten ergeben zusammen 1.</translation>
    </message>
    <message>
        <source>Add cases where a completion has several possible outcomes.</source>
        <translation>Fügen Sie Fälle hinzu, wenn ein Abschluss mehrere Ausgänge haben kann.</translation>
    </message>
    <message>
        <source>Output gates</source>
        <translation>Ausgangsgatter</translation>
    </message>
    <message>
        <source>Add case</source>
        <translation>Fall hinzufügen</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Of activities due at one moment, the highest rank goes first. Equal ranks are drawn in proportion to their weights.</source>
        <translation>Von gleichzeitig fälligen Aktivitäten kommt der höchste Rang zuerst. Bei gleichem Rang wird im Verhältnis der Gewichte gelost.</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Aufwand</translation>
    </message>
    <message>
        <source>Activation</source>
        <translation>Aktivierung</translation>
    </message>
    <message>
        <source>Reactivation</source>
        <translation>Reaktivierung</translation>
    </message>
    <message>
        <source>Interrupt</source>
        <translation>Unterbrechung</translation>
    </message>
    <message>
        <source>Execution policy</source>
        <translation>Ausführungsstrategie</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Aktivität</translation>
    </message>
    <message>
        <source>Input gates</source>
        <translation>Eingangsgatter</translation>
    </message>
    <message>
        <source>Input arc</source>
        <translation>Eingangskante</translation>
    </message>
    <message>
        <source>%1 needs this many tokens in %2, and takes them when it completes.</source>
        <translation>%1 braucht so viele Marken in %2 und entnimmt sie beim Abschluss.</translation>
    </message>
    <message>
        <source>Inhibitor arc</source>
        <translation>Inhibitorkante</translation>
    </message>
    <message>
        <source>%1 is enabled only while %2 holds fewer tokens than this.</source>
        <translation>%1 ist nur aktiviert, solange %2 weniger als so viele Marken enthält.</translation>
    </message>
    <message>
        <source>Output arc</source>
        <translation>Ausgangskante</translation>
    </message>
    <message>
        <source>%1 adds this many tokens to %2 when it completes.</source>
        <translation>%1 legt beim Abschluss so viele Marken in %2 ab.</translation>
    </message>
    <message>
        <source>Multiplicity</source>
        <translation>Vielfachheit</translation>
    </message>
    <message>
        <source>Random start</source>
        <translation>Zufälliger Start</translation>
    </message>
    <message>
        <source>One case is drawn at the start, and its code changes the marking.</source>
        <translation>Beim Start wird ein Fall gezogen, dessen Code die Markierung ändert.</translation>
    </message>
    <message>
        <source>Probability of initial case %1</source>
        <translation>Wahrscheinlichkeit von Anfangsfall %1</translation>
    </message>
    <message>
        <source>Remove initial case %1</source>
        <translation>Anfangsfall %1 entfernen</translation>
    </message>
    <message>
        <source>Code of initial case %1</source>
        <translation>Code von Anfangsfall %1</translation>
    </message>
    <message>
        <source>Add initial case</source>
        <translation>Anfangsfall hinzufügen</translation>
    </message>
    <message>
        <source>Stochastic activity network</source>
        <translation>Stochastisches Aktivitätsnetz</translation>
    </message>
    <message>
        <source>Initial code</source>
        <translation>Anfangscode</translation>
    </message>
    <message>
        <source>Runs once, after each place has taken its initial value.</source>
        <translation>Läuft einmal, nachdem jede Stelle ihren Anfangswert erhalten hat.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>Extended place</source>
        <translation>Erweiterte Stelle</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Marken</translation>
    </message>
    <message>
        <source>At the start: a number, or an expression of globals.</source>
        <translation>Zu Beginn: eine Zahl oder ein Ausdruck aus Parametern.</translation>
    </message>
    <message>
        <source>Initial value</source>
        <translation>Anfangswert</translation>
    </message>
    <message>
        <source>One value fills an array; {1, 2} lists the members.</source>
        <translation>Ein Wert füllt ein ganzes Array; {1, 2} zählt die Elemente auf.</translation>
    </message>
    <message>
        <source>Input gate</source>
        <translation>Eingangsgatter</translation>
    </message>
    <message>
        <source>Output gate</source>
        <translation>Ausgangsgatter</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Predicate</source>
        <translation>Prädikat</translation>
    </message>
    <message>
        <source>The activity is enabled only while this holds, as in Jobs &lt; K.</source>
        <translation>Die Aktivität ist nur aktiviert, solange dies gilt, etwa Jobs &lt; K.</translation>
    </message>
    <message>
        <source>Changes the marking when the activity completes, as in Jobs = 0;</source>
        <translation>Ändert die Markierung beim Abschluss der Aktivität, etwa Jobs = 0;</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>For readers of the diagram. Solvers ignore it.</source>
        <translation>Für die Leser der Zeichnung. Löser beachten ihn nicht.</translation>
    </message>
    <message>
        <source>The parts offer nothing more</source>
        <translation>Die Teile bieten nichts weiter an</translation>
    </message>
    <message>
        <source>Copies of</source>
        <translation>Kopien von</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>A number, or an expression of globals.</source>
        <translation>Eine Zahl oder ein Ausdruck aus Parametern.</translation>
    </message>
    <message>
        <source>Shared</source>
        <translation>Gemeinsam</translation>
    </message>
    <message>
        <source>Variables or pieces, as in Crew, Load[0]. Each replica has the others to itself.</source>
        <translation>Variablen oder Stücke davon, etwa Crew, Load[0]. Die übrigen hat jedes Replikat für sich.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>Holds each replica&apos;s number, from 0. Numbered replicas are not lumped.</source>
        <translation>Enthält die Nummer des Replikats, ab 0. Nummerierte Replikate werden nicht zusammengefasst.</translation>
    </message>
    <message>
        <source>%1 is</source>
        <translation>%1 ist</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation>Wert von %1</translation>
    </message>
    <message>
        <source>Stop computing %1</source>
        <translation>%1 nicht mehr berechnen</translation>
    </message>
    <message>
        <source>Inverse</source>
        <translation>Umkehrung</translation>
    </message>
    <message>
        <source>Inverse of %1</source>
        <translation>Umkehrung von %1</translation>
    </message>
    <message>
        <source>none: read-only</source>
        <translation>keine: nur lesbar</translation>
    </message>
    <message>
        <source>Computed variables</source>
        <translation>Berechnete Variablen</translation>
    </message>
    <message>
        <source>A part&apos;s variable can be a function of others. To let the part write it, give an inverse, as in tank.Level = value / 2;</source>
        <translation>Die Variable eines Teils kann eine Funktion anderer sein. Soll der Teil sie schreiben, geben Sie eine Umkehrung an, etwa tank.Level = value / 2;</translation>
    </message>
    <message>
        <source>Compute a variable</source>
        <translation>Variable berechnen</translation>
    </message>
    <message>
        <source>Drawn as</source>
        <translation>Darstellung</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Baum</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graph</translation>
    </message>
    <message>
        <source>Rep</source>
        <translation>Rep</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Join</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Mitglieder</translation>
    </message>
    <message>
        <source>It replaces these activities: it is enabled when they all are, and runs their effects in this order.</source>
        <translation>Sie ersetzt diese Aktivitäten: Sie ist aktiviert, wenn alle es sind, und führt deren Wirkungen in dieser Reihenfolge aus.</translation>
    </message>
    <message>
        <source>Member %1</source>
        <translation>Mitglied %1</translation>
    </message>
    <message>
        <source>Add member</source>
        <translation>Mitglied hinzufügen</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>Replicated model</source>
        <translation>Repliziertes Modell</translation>
    </message>
    <message>
        <source>Double-click the box to open its model.</source>
        <translation>Ein Doppelklick auf den Kasten öffnet sein Modell.</translation>
    </message>
    <message>
        <source>Shared variable</source>
        <translation>Gemeinsame Variable</translation>
    </message>
    <message>
        <source>These are one variable, so they must agree in type and initial value. A member may be a piece, as in disk.Queue[0].</source>
        <translation>Sie sind eine einzige Variable und müssen daher in Typ und Anfangswert übereinstimmen. Ein Mitglied kann ein Stück sein, etwa disk.Queue[0].</translation>
    </message>
    <message>
        <source>Choose “%1”</source>
        <translation>„%1“ wählen</translation>
    </message>
    <message>
        <source>Synchronised action</source>
        <translation>Synchronisierte Aktion</translation>
    </message>
    <message>
        <source>feed %1</source>
        <translation>Kopplung %1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Feed %1</source>
        <translation>Kopplung %1</translation>
    </message>
    <message>
        <source>Sets the global</source>
        <translation>Setzt den Parameter</translation>
    </message>
    <message>
        <source>Global</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>result, or an expression such as 1 / result</source>
        <translation>result, oder ein Ausdruck wie 1 / result</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Löser</translation>
    </message>
    <message>
        <source>That of the run</source>
        <translation>Der des Laufs</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Dämpfung</translation>
    </message>
    <message>
        <source>0; the share of its old value that a global keeps</source>
        <translation>0; der Anteil des alten Werts, den ein Parameter behält</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>the relative change at which it has settled</source>
        <translation>die relative Änderung, ab der er als stabil gilt</translation>
    </message>
    <message>
        <source>Most rounds</source>
        <translation>Max. Runden</translation>
    </message>
    <message>
        <source>default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Connected models</source>
        <translation>Gekoppelte Modelle</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Sequence: each feed once, in order</source>
        <translation>Folge: jede Kopplung einmal, der Reihe nach</translation>
    </message>
    <message>
        <source>Fixed point: in rounds, until the globals settle</source>
        <translation>Fixpunkt: in Runden, bis die Parameter stabil sind</translation>
    </message>
    <message>
        <source>Add a feed</source>
        <translation>Kopplung hinzufügen</translation>
    </message>
    <message>
        <source>A feed solves one reward and puts the result in a global, which other models read. The global&apos;s own value is the first guess.</source>
        <translation>Eine Kopplung löst einen Reward und schreibt das Ergebnis in einen Parameter, den andere Modelle lesen. Dessen eigener Wert ist der Startwert.</translation>
    </message>
    <message>
        <source>Solve them to see how the rounds converge.</source>
        <translation>Lösen Sie sie, um zu sehen, wie die Runden konvergieren.</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>Solve these models</source>
        <translation>Diese Modelle lösen</translation>
    </message>
    <message>
        <source>Two lists of one length. Or copy a column of delays, with or without a column of weights, and paste it.</source>
        <translation>Zwei gleich lange Listen. Oder kopieren Sie eine Spalte mit Dauern, mit oder ohne Gewichtsspalte, und fügen Sie sie ein.</translation>
    </message>
    <message>
        <source>Paste table</source>
        <translation>Tabelle einfügen</translation>
    </message>
    <message>
        <source>This distribution cannot have the mean %1 with the variation %2.</source>
        <translation>Diese Verteilung kann nicht den Mittelwert %1 bei der Variation %2 haben.</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Moments</source>
        <translation>Momente</translation>
    </message>
    <message>
        <source>The density is shown where the delay is made of numbers and globals.</source>
        <translation>Die Dichte wird gezeigt, wenn die Dauer nur aus Zahlen und Parametern besteht.</translation>
    </message>
    <message>
        <source>Mean %1, variance %2</source>
        <translation>Mittelwert %1, Varianz %2</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>Variation</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>Mittlere Dauer</translation>
    </message>
    <message>
        <source>Coefficient of variation</source>
        <translation>Variationskoeffizient</translation>
    </message>
    <message>
        <source>The coefficient of variation: standard deviation / mean. Enter one to set the parameters.</source>
        <translation>Der Variationskoeffizient: Standardabweichung / Mittelwert. Geben Sie einen ein, um die Verteilung danach einzustellen.</translation>
    </message>
    <message>
        <source>Row %1: copy one column of delays, or delays and weights in two full columns.</source>
        <translation>Zeile %1: Kopieren Sie eine Spalte mit Dauern, oder Dauern und Gewichte in zwei vollen Spalten.</translation>
    </message>
    <message>
        <source>Row %1: “%2” is not a number of 0 or more, or could be read in two ways.</source>
        <translation>Zeile %1: „%2“ ist keine Zahl ab 0 oder lässt sich auf zwei Arten lesen.</translation>
    </message>
    <message>
        <source>The clipboard holds no numbers.</source>
        <translation>Die Zwischenablage enthält keine Zahlen.</translation>
    </message>
    <message>
        <source>Default: start anew</source>
        <translation>Standard: von vorn</translation>
    </message>
    <message>
        <source>prd: start anew</source>
        <translation>prd: von vorn</translation>
    </message>
    <message>
        <source>prs: resume</source>
        <translation>prs: fortsetzen</translation>
    </message>
    <message>
        <source>pri: repeat the task</source>
        <translation>pri: wiederholen</translation>
    </message>
    <message>
        <source>PPD: resume, new delay</source>
        <translation>PPD: weiter, Dauer neu</translation>
    </message>
    <message>
        <source>DPD: repeat, new delay</source>
        <translation>DPD: erneut, Dauer neu</translation>
    </message>
    <message>
        <source>DDP: anew, old delay</source>
        <translation>DDP: neu, Dauer alt</translation>
    </message>
    <message>
        <source>PDP: prs, no minimum</source>
        <translation>PDP: prs, ohne Minimum</translation>
    </message>
    <message>
        <source>PDD: PPD, no minimum</source>
        <translation>PDD: PPD, ohne Minimum</translation>
    </message>
    <message>
        <source>Work that is stopped is lost, and a new delay is drawn. An exponential rate follows the marking.</source>
        <translation>Unterbrochene Arbeit geht verloren, und eine neue Dauer wird gezogen. Eine exponentielle Rate folgt der Markierung.</translation>
    </message>
    <message>
        <source>Such as Crashed ? pri : prs. It is evaluated in the new marking whenever the activity is enabled, disabled or interrupted.</source>
        <translation>Etwa Crashed ? pri : prs. Der Ausdruck wird in der neuen Markierung ausgewertet, sooft die Aktivität aktiviert, deaktiviert oder unterbrochen wird.</translation>
    </message>
    <message>
        <source>Work that is stopped is kept, and only the rest remains to be done.</source>
        <translation>Unterbrochene Arbeit bleibt erhalten, und nur der Rest ist noch zu tun.</translation>
    </message>
    <message>
        <source>Work that is stopped is kept, but what earlier, longer attempts showed about the size of the task is forgotten.</source>
        <translation>Unterbrochene Arbeit bleibt erhalten, doch was frühere, längere Versuche über den Umfang der Aufgabe gezeigt haben, wird vergessen.</translation>
    </message>
    <message>
        <source>Work that is stopped is lost, but the task stays the same: it takes longer than any attempt so far.</source>
        <translation>Unterbrochene Arbeit geht verloren, doch die Aufgabe bleibt dieselbe: Sie dauert länger als jeder bisherige Versuch.</translation>
    </message>
    <message>
        <source>Work that is stopped is lost, and a new delay is drawn.</source>
        <translation>Unterbrochene Arbeit geht verloren, und eine neue Dauer wird gezogen.</translation>
    </message>
    <message>
        <source>The distribution stays as it was at the first start.</source>
        <translation>Die Verteilung bleibt, wie sie beim ersten Start war.</translation>
    </message>
    <message>
        <source>The distribution is evaluated at each start, and then stays.</source>
        <translation>Die Verteilung wird bei jedem Start ausgewertet und bleibt dann.</translation>
    </message>
    <message>
        <source>Depends on the marking</source>
        <translation>Je nach Markierung</translation>
    </message>
    <message>
        <source>Policy expression</source>
        <translation>Ausdruck der Strategie</translation>
    </message>
    <message>
        <source>Timeline of the policy</source>
        <translation>Zeitverlauf der Strategie</translation>
    </message>
    <message>
        <source>Meaning of the policy</source>
        <translation>Bedeutung der Strategie</translation>
    </message>
    <message>
        <source>A distribution whose CDF is the share of the task that is done after a time. Steps make checkpoints.</source>
        <translation>Eine Verteilung, deren Verteilungsfunktion den nach einer Zeit erledigten Anteil der Aufgabe angibt. Stufen ergeben Sicherungspunkte.</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>Another event restarts the activity under its policy if Interrupt holds, as in Mode != old(Mode); or if Activation held at its start and Reactivation holds now.</source>
        <translation>Ein anderes Ereignis startet die Aktivität gemäß ihrer Strategie neu, wenn „Unterbrechung“ gilt, etwa Mode != old(Mode); oder wenn bei ihrem Start „Aktivierung“ galt und jetzt „Reaktivierung“ gilt.</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>bleibt</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>verloren</translation>
    </message>
    <message>
        <source>the rest</source>
        <translation>der Rest</translation>
    </message>
    <message>
        <source>the same task again</source>
        <translation>dieselbe Aufgabe</translation>
    </message>
    <message>
        <source>a new task</source>
        <translation>neue Aufgabe</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>done</source>
        <translation>fertig</translation>
    </message>
    <message>
        <source>Unordered</source>
        <translation>Ungeordnet</translation>
    </message>
    <message>
        <source>The array is sorted after each event, so that its orders are one state.</source>
        <translation>Das Array wird nach jedem Ereignis sortiert, sodass alle seine Reihenfolgen ein Zustand sind.</translation>
    </message>
    <message>
        <source>The top model, %1</source>
        <translation>Das oberste Modell, %1</translation>
    </message>
    <message>
        <source>%1, by itself</source>
        <translation>%1, für sich allein</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>New group</source>
        <translation>Neue Gruppe</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Persistent</source>
        <translation>Beständig</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Only one of %1 runs. It is chosen by rank and weight, anew whenever a member completes or is enabled or disabled.</source>
        <translation>Von %1 läuft nur eine. Sie wird nach Rang und Gewicht gewählt, und zwar neu, sooft ein Mitglied abschließt, aktiviert oder deaktiviert wird.</translation>
    </message>
    <message>
        <source>Only one of %1 runs. It is chosen by rank and weight, and stays until it completes or is disabled.</source>
        <translation>Von %1 läuft nur eine. Sie wird nach Rang und Gewicht gewählt und bleibt, bis sie abschließt oder deaktiviert wird.</translation>
    </message>
    <message>
        <source>It has no members.</source>
        <translation>Sie hat keine Mitglieder.</translation>
    </message>
    <message>
        <source>Remove group %1</source>
        <translation>Gruppe %1 entfernen</translation>
    </message>
    <message>
        <source>Name of group %1</source>
        <translation>Name der Gruppe %1</translation>
    </message>
    <message>
        <source>Inside</source>
        <translation>Innerhalb von</translation>
    </message>
    <message>
        <source>Group around group %1</source>
        <translation>Übergeordnete Gruppe der Gruppe %1</translation>
    </message>
    <message>
        <source>Rank of group %1</source>
        <translation>Rang der Gruppe %1</translation>
    </message>
    <message>
        <source>Weight of group %1</source>
        <translation>Gewicht der Gruppe %1</translation>
    </message>
    <message>
        <source>Selection of group %1</source>
        <translation>Auswahl der Gruppe %1</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>A group lets only one of its members run. An activity joins one under Priority.</source>
        <translation>Eine Gruppe lässt nur eines ihrer Mitglieder laufen. Eine Aktivität tritt ihr unter „Priorität“ bei.</translation>
    </message>
    <message>
        <source>start, end</source>
        <translation>Beginn, Ende</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Its only measure</source>
        <translation>Seine einzige Messgröße</translation>
    </message>
    <message>
        <source>In steady state</source>
        <translation>Im stationären Zustand</translation>
    </message>
    <message>
        <source>At a time</source>
        <translation>Zu einem Zeitpunkt</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Kenngröße</translation>
    </message>
    <message>
        <source>Argument</source>
        <translation>Argument</translation>
    </message>
    <message>
        <source>Probability of ever arriving</source>
        <translation>Wahrscheinlichkeit, jemals einzutreten</translation>
    </message>
    <message>
        <source>Probability of never arriving</source>
        <translation>Wahrscheinlichkeit, nie einzutreten</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>About %1</source>
        <translation>Zu %1</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Does not apply: %1.</source>
        <translation>Nicht anwendbar: %1.</translation>
    </message>
    <message>
        <source>Applies.</source>
        <translation>Anwendbar.</translation>
    </message>
    <message>
        <source>Not known while the model has errors.</source>
        <translation>Unbekannt, solange das Modell Fehler hat.</translation>
    </message>
    <message>
        <source>What it solves</source>
        <translation>Was er löst</translation>
    </message>
    <message>
        <source>Rewards</source>
        <translation>Rewards</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>The study&apos;s, if any</source>
        <translation>Die der Studie, falls vorhanden</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The method chosen does not use these.</source>
        <translation>Das gewählte Verfahren verwendet diese nicht.</translation>
    </message>
    <message>
        <source>For every method</source>
        <translation>Für jedes Verfahren</translation>
    </message>
    <message>
        <source>For exact methods</source>
        <translation>Für exakte Verfahren</translation>
    </message>
    <message>
        <source>For simulation</source>
        <translation>Für die Simulation</translation>
    </message>
    <message>
        <source>Full factorial</source>
        <translation>Vollfaktoriell</translation>
    </message>
    <message>
        <source>Every combination of levels: all effects and interactions.</source>
        <translation>Jede Kombination der Stufen: alle Effekte und Wechselwirkungen.</translation>
    </message>
    <message>
        <source>Fractional factorial</source>
        <translation>Teilfaktoriell</translation>
    </message>
    <message>
        <source>A share of the combinations, at the price of aliased interactions.</source>
        <translation>Ein Teil der Kombinationen, um den Preis vermengter Wechselwirkungen.</translation>
    </message>
    <message>
        <source>Plackett-Burman</source>
        <translation>Plackett-Burman</translation>
    </message>
    <message>
        <source>Screens many factors in few experiments: main effects only.</source>
        <translation>Sichtet viele Faktoren in wenigen Experimenten: nur Haupteffekte.</translation>
    </message>
    <message>
        <source>Central composite</source>
        <translation>Zentral zusammengesetzt</translation>
    </message>
    <message>
        <source>Corners, axial points and the centre: a quadratic surface.</source>
        <translation>Ecken, Sternpunkte und Zentrum: eine quadratische Fläche.</translation>
    </message>
    <message>
        <source>Box-Behnken</source>
        <translation>Box-Behnken</translation>
    </message>
    <message>
        <source>A quadratic surface in three or more factors, without the extreme corners.</source>
        <translation>Eine quadratische Fläche in drei oder mehr Faktoren, ohne die äußersten Ecken.</translation>
    </message>
    <message>
        <source>Latin hypercube</source>
        <translation>Latin Hypercube</translation>
    </message>
    <message>
        <source>Spreads any number of experiments evenly over every factor.</source>
        <translation>Verteilt beliebig viele Experimente gleichmäßig über jeden Faktor.</translation>
    </message>
    <message>
        <source>Factors, from low to high</source>
        <translation>Faktoren, von der unteren zur oberen Stufe</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Factor %1 is logarithmic</source>
        <translation>Faktor %1 ist logarithmisch</translation>
    </message>
    <message>
        <source>Space the levels, and fit the effects, in its logarithm</source>
        <translation>Stufen im Logarithmus verteilen und Effekte darin anpassen</translation>
    </message>
    <message>
        <source>Factor %1</source>
        <translation>Faktor %1</translation>
    </message>
    <message>
        <source>Low level of factor %1</source>
        <translation>Untere Stufe von Faktor %1</translation>
    </message>
    <message>
        <source>low</source>
        <translation>unten</translation>
    </message>
    <message>
        <source>High level of factor %1</source>
        <translation>Obere Stufe von Faktor %1</translation>
    </message>
    <message>
        <source>high</source>
        <translation>oben</translation>
    </message>
    <message>
        <source>Remove factor %1</source>
        <translation>Faktor %1 entfernen</translation>
    </message>
    <message>
        <source>Add a factor</source>
        <translation>Faktor hinzufügen</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>Centre points</source>
        <translation>Zentralpunkte</translation>
    </message>
    <message>
        <source>Replicates</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>the design&apos;s default</source>
        <translation>Standard des Versuchsplans</translation>
    </message>
    <message>
        <source>Axial points</source>
        <translation>Sternpunkte</translation>
    </message>
    <message>
        <source>On the limits</source>
        <translation>Auf den Grenzen</translation>
    </message>
    <message>
        <source>Beyond the limits (rotatable)</source>
        <translation>Jenseits der Grenzen (drehbar)</translation>
    </message>
    <message>
        <source>On the limits, corners drawn in (rotatable)</source>
        <translation>Auf den Grenzen, Ecken eingerückt (drehbar)</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>As many terms as the design can tell apart</source>
        <translation>So viele Terme, wie der Plan trennen kann</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>With interactions</source>
        <translation>Mit Wechselwirkungen</translation>
    </message>
    <message>
        <source>Quadratic</source>
        <translation>Quadratisch</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>None: only analyse</source>
        <translation>Keines: nur analysieren</translation>
    </message>
    <message>
        <source>Minimise a result</source>
        <translation>Ein Ergebnis minimieren</translation>
    </message>
    <message>
        <source>Maximise a result</source>
        <translation>Ein Ergebnis maximieren</translation>
    </message>
    <message>
        <source>the response</source>
        <translation>Zielgröße</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Versuchsplan</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Paste Table</source>
        <translation>Tabelle einfügen</translation>
    </message>
    <message>
        <source>Paste Rows</source>
        <translation>Zeilen einfügen</translation>
    </message>
    <message>
        <source>Read a Table</source>
        <translation>Tabelle einlesen</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Read Table</source>
        <translation>Tabelle einlesen</translation>
    </message>
    <message>
        <source>Remove Rows</source>
        <translation>Zeilen entfernen</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>Zeile hinzufügen</translation>
    </message>
    <message>
        <source>Table of experiments</source>
        <translation>Tabelle der Experimente</translation>
    </message>
    <message>
        <source>Why the table was not read</source>
        <translation>Warum die Tabelle nicht gelesen wurde</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Read CSV…</source>
        <translation>CSV einlesen…</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>Neue Zeile</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>Zeilen entfernen</translation>
    </message>
    <message>
        <source>Copy cells from a spreadsheet, with the globals&apos; names in the first row. An empty cell keeps the project&apos;s value.</source>
        <translation>Kopieren Sie Zellen aus einer Tabellenkalkulation, mit den Namen der Parameter in der ersten Zeile. Eine leere Zelle behält den Wert des Projekts.</translation>
    </message>
    <message>
        <source>Linked file</source>
        <translation>Verknüpfte Datei</translation>
    </message>
    <message>
        <source>In place of a table: a CSV file beside the project, read at each run.</source>
        <translation>Statt einer Tabelle: eine CSV-Datei neben dem Projekt, die bei jedem Lauf gelesen wird.</translation>
    </message>
    <message>
        <source>Range: every combination of values</source>
        <translation>Bereich: jede Kombination von Werten</translation>
    </message>
    <message>
        <source>Set: a table of experiments</source>
        <translation>Menge: eine Tabelle von Experimenten</translation>
    </message>
    <message>
        <source>Design: which globals matter, and the best setting</source>
        <translation>Versuchsplan: wichtige Parameter, beste Einstellung</translation>
    </message>
    <message>
        <source>Sensitivity: derivatives of every result</source>
        <translation>Sensitivität: Ableitungen jedes Ergebnisses</translation>
    </message>
    <message>
        <source>Globals to vary</source>
        <translation>Zu variierende Parameter</translation>
    </message>
    <message>
        <source>Varied global %1</source>
        <translation>Variierter Parameter %1</translation>
    </message>
    <message>
        <source>Values of global %1</source>
        <translation>Werte des Parameters %1</translation>
    </message>
    <message>
        <source>Vary a global</source>
        <translation>Parameter variieren</translation>
    </message>
    <message>
        <source>A study varies globals, and the project has none yet.</source>
        <translation>Eine Studie variiert Parameter, und das Projekt hat noch keine.</translation>
    </message>
    <message>
        <source>Values are separated by commas. Each is a number, an expression of other globals, or a range:
0.1 to 0.9 step 0.1
1 to 64 factor 2
0 to 1 points 11
1e-6 to 1 points 7 log</source>
        <translation>Werte werden durch Kommas getrennt. Jeder ist eine Zahl, ein Ausdruck aus anderen Parametern oder ein Bereich:
0.1 to 0.9 step 0.1
1 to 64 factor 2
0 to 1 points 11
1e-6 to 1 points 7 log</translation>
    </message>
    <message>
        <source>The first global changes fastest</source>
        <translation>Der erste Parameter ändert sich am schnellsten</translation>
    </message>
    <message>
        <source>Derivatives</source>
        <translation>Ableitungen</translation>
    </message>
    <message>
        <source>Every result is differentiated by each, at the project&apos;s values.</source>
        <translation>Jedes Ergebnis wird nach jedem abgeleitet, bei den Werten des Projekts.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>to suit the method</source>
        <translation>passend zum Verfahren</translation>
    </message>
    <message>
        <source>The largest difference taken, as a share of the global&apos;s value.</source>
        <translation>Die größte verwendete Differenz, als Anteil am Wert des Parameters.</translation>
    </message>
    <message>
        <source>In each experiment</source>
        <translation>In jedem Experiment</translation>
    </message>
    <message>
        <source>Common random numbers</source>
        <translation>Gemeinsame Zufallszahlen</translation>
    </message>
    <message>
        <source>Simulated differences then come from the globals, and less from chance.</source>
        <translation>Simulierte Unterschiede stammen dann von den Parametern und weniger vom Zufall.</translation>
    </message>
    <message>
        <source>Solve this study</source>
        <translation>Diese Studie lösen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a host name; write names such as node1 or node2.lab:4</source>
        <translation>„%1“ ist kein Rechnername; schreiben Sie Namen wie node1 oder node2.lab:4</translation>
    </message>
    <message>
        <source>a host takes 1 to %1 processes, unlike &apos;%2&apos;</source>
        <translation>ein Rechner übernimmt 1 bis %1 Prozesse, anders als in „%2“</translation>
    </message>
    <message>
        <source>Processes: %1, all on this computer.</source>
        <translation>Prozesse: %1, alle auf diesem Rechner.</translation>
    </message>
    <message>
        <source>Processes: %1, on %2 hosts with this computer.</source>
        <translation>Prozesse: %1, auf %2 Rechnern einschließlich diesem.</translation>
    </message>
    <message>
        <source>the list of hosts is empty</source>
        <translation>die Liste der Rechner ist leer</translation>
    </message>
    <message>
        <source>Several machines</source>
        <translation>Mehrere Rechner</translation>
    </message>
    <message>
        <source>Solve on these hosts</source>
        <translation>Auf diesen Rechnern lösen</translation>
    </message>
    <message>
        <source>For all your runs, in every project. The digits stay the same</source>
        <translation>Für alle Ihre Läufe, in jedem Projekt. Die Ziffern bleiben gleich</translation>
    </message>
    <message>
        <source>Hosts</source>
        <translation>Rechner</translation>
    </message>
    <message>
        <source>Summary of the hosts</source>
        <translation>Übersicht der Rechner</translation>
    </message>
    <message>
        <source>Problem with the hosts</source>
        <translation>Problem mit den Rechnern</translation>
    </message>
    <message>
        <source>Each needs ssh without a password, and Sojourn in the same folder as here</source>
        <translation>Jeder braucht ssh ohne Passwort und Sojourn im selben Ordner wie hier</translation>
    </message>
    <message>
        <source>This computer always takes part.</source>
        <translation>Dieser Rechner nimmt immer teil.</translation>
    </message>
    <message>
        <source>The first method below that applies and converges.</source>
        <translation>Das erste der folgenden Verfahren, das anwendbar ist und konvergiert.</translation>
    </message>
    <message>
        <source>Add “%1”, which code uses</source>
        <translation>„%1“ hinzufügen, das im Code vorkommt</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Auswählen…</translation>
    </message>
    <message>
        <source>The time until this first holds, such as the time to failure. With a rate or impulses, the total earned until then.</source>
        <translation>Die Zeit, bis dies erstmals gilt, etwa bis zum Ausfall. Mit Rate oder Impulsen die bis dahin angefallene Summe.</translation>
    </message>
    <message>
        <source>The probability that the value is at most each of these numbers. For a time to failure, they give the reliability curve.</source>
        <translation>Die Wahrscheinlichkeit, dass der Wert die jeweilige Zahl nicht übersteigt. Für eine Zeit bis zum Ausfall ergibt das die Zuverlässigkeitskurve.</translation>
    </message>
    <message>
        <source>A value of the marking. part.Up reads a place of one part, and sum(unit, Up) adds it over every unit.</source>
        <translation>Ein Wert der Markierung. part.Up liest eine Stelle eines Teils, und sum(unit, Up) summiert sie über jede unit.</translation>
    </message>
    <message>
        <source>The window has no editor for this kind of model. Change it in the project file.</source>
        <translation>Das Fenster hat keinen Editor für diese Art von Modell. Ändern Sie es in der Projektdatei.</translation>
    </message>
    <message>
        <source>Unit of global %1</source>
        <translation>Einheit von Parameter %1</translation>
    </message>
    <message>
        <source>Description of global %1</source>
        <translation>Beschreibung von Parameter %1</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>Zeiteinheit</translation>
    </message>
    <message>
        <source>Such as h. Units and short descriptions label axes and reports; nothing is converted.</source>
        <translation>Etwa h. Einheiten und kurze Beschreibungen stehen an Achsen und in Berichten; nichts wird umgerechnet.</translation>
    </message>
    <message>
        <source>Note on the delay</source>
        <translation>Hinweis zur Dauer</translation>
    </message>
    <message>
        <source>Back to the former delay</source>
        <translation>Zurück zur früheren Dauer</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Zurück zu %1</translation>
    </message>
    <message>
        <source>The mean could not be kept. Check the parameters.</source>
        <translation>Der Mittelwert ließ sich nicht beibehalten. Prüfen Sie die Werte.</translation>
    </message>
    <message>
        <source>Enter a number or a formula to set the parameters.</source>
        <translation>Eine Zahl oder Formel stellt die Verteilung danach ein.</translation>
    </message>
    <message>
        <source>This distribution cannot have the mean %1.</source>
        <translation>Diese Verteilung kann nicht den Mittelwert %1 haben.</translation>
    </message>
    <message>
        <source>The variation is a number. Write a formula into the parameters themselves.</source>
        <translation>Die Variation ist eine Zahl. Schreiben Sie Formeln direkt in die Felder der Verteilung.</translation>
    </message>
    <message>
        <source>Not changed yet: the delay would no longer follow %1.</source>
        <translation>Noch nicht geändert: Die Dauer hinge nicht mehr von %1 ab.</translation>
    </message>
    <message>
        <source>Question about the delay</source>
        <translation>Frage zur Dauer</translation>
    </message>
    <message>
        <source>Set %1 to %2</source>
        <translation>%1 auf %2 setzen</translation>
    </message>
    <message>
        <source>Use the number here</source>
        <translation>Hier die Zahl verwenden</translation>
    </message>
    <message>
        <source>This is not read as a range. A range is written with “to”.</source>
        <translation>Das wird nicht als Bereich gelesen. Bereiche schreibt man mit „to“.</translation>
    </message>
    <message>
        <source>Write it as a range</source>
        <translation>Als Bereich schreiben</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>%1 schreiben</translation>
    </message>
    <message>
        <source>Write the range with “to”</source>
        <translation>Bereich mit „to“ schreiben</translation>
    </message>
    <message>
        <source>For axes and reports, such as jobs or 1/h.</source>
        <translation>Für Achsen und Berichte, etwa Aufträge oder 1/h.</translation>
    </message>
    <message>
        <source>Vary %1</source>
        <translation>%1 variieren</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::GameEditor</name>
    <message>
        <source>&amp;Token Game</source>
        <translation>&amp;Markenspiel</translation>
    </message>
    <message>
        <source>Toggle &amp;Breakpoint</source>
        <translation>Halte&amp;punkt umschalten</translation>
    </message>
    <message>
        <source>Remove Breakpoint</source>
        <translation>Haltepunkt entfernen</translation>
    </message>
    <message>
        <source>Add Breakpoint</source>
        <translation>Haltepunkt hinzufügen</translation>
    </message>
    <message>
        <source>Run Until It Completes</source>
        <translation>Laufen, bis sie abschließt</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Beobachten</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::HistoryCommands</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Rückgängig gemacht: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Wiederhergestellt: %1</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::MainWindow</name>
    <message>
        <source>%1[*] – Sojourn</source>
        <translation>%1[*] – Sojourn</translation>
    </message>
    <message>
        <source>Sojourn</source>
        <translation>Sojourn</translation>
    </message>
    <message>
        <source>Draw, solve and plot stochastic models.</source>
        <translation>Stochastische Modelle zeichnen, lösen und auswerten.</translation>
    </message>
    <message>
        <source>The project to open, or a model to import.</source>
        <translation>Das zu öffnende Projekt oder ein zu importierendes Modell.</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Menus</name>
    <message>
        <source>Tool bar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>A&amp;nordnen</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New Project</source>
        <translation>&amp;Neues Projekt</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>Close &amp;Tab</source>
        <translation>Rei&amp;ter schließen</translation>
    </message>
    <message>
        <source>&amp;Close Project</source>
        <translation>Pro&amp;jekt schließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>Beis&amp;piel öffnen</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Project</source>
        <translation>&amp;Projekt</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Ne&amp;xt Tab</source>
        <translation>&amp;Nächster Reiter</translation>
    </message>
    <message>
        <source>Pre&amp;vious Tab</source>
        <translation>Vorheriger &amp;Reiter</translation>
    </message>
    <message>
        <source>Next Pane&amp;l</source>
        <translation>Nä&amp;chster Bereich</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Farben</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Lösen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>About Sojourn</source>
        <translation>Über Sojourn</translation>
    </message>
    <message>
        <source>&amp;About Sojourn</source>
        <translation>Über &amp;Sojourn</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Über &amp;Qt</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>Import &amp;Folder…</source>
        <translation>&amp;Ordner importieren…</translation>
    </message>
    <message>
        <source>Model as %1…</source>
        <translation>Modell als %1…</translation>
    </message>
    <message>
        <source>Sojourn %1

Draw a stochastic model, say what to measure, and solve it.

This program is distributed under the GNU General Public License, version 3 or later.

Its translations were written by a language model.</source>
        <translation>Sojourn %1

Ein stochastisches Modell zeichnen, Messgrößen festlegen und es lösen.

Dieses Programm steht unter der GNU General Public License, Version 3 oder neuer.

Seine Übersetzungen hat ein Sprachmodell geschrieben.</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::NameCommands</name>
    <message>
        <source>A name has letters, digits and _, and is not a keyword.</source>
        <translation>Ein Name besteht aus Buchstaben, Ziffern und _ und ist kein Schlüsselwort.</translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation>Der Name „%1“ ist vergeben.</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>%1 umbenennen</translation>
    </message>
    <message>
        <source>Find in Project…</source>
        <translation>Im Projekt suchen…</translation>
    </message>
    <message>
        <source>Go to Definition</source>
        <translation>Zur Definition</translation>
    </message>
    <message>
        <source>Find Uses</source>
        <translation>Verwendungen suchen</translation>
    </message>
    <message>
        <source>Rename Everywhere…</source>
        <translation>Überall umbenennen…</translation>
    </message>
    <message>
        <source>Put the cursor on a name that the project defines, or select an item.</source>
        <translation>Setzen Sie den Cursor auf einen im Projekt definierten Namen oder wählen Sie ein Element aus.</translation>
    </message>
    <message>
        <source>Rename Everywhere</source>
        <translation>Überall umbenennen</translation>
    </message>
    <message>
        <source>New name of %1</source>
        <translation>Neuer Name für %1</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::ProblemList</name>
    <message>
        <source>None found</source>
        <translation>Keine gefunden</translation>
    </message>
    <message>
        <source>Errors: %1   Warnings: %2</source>
        <translation>Fehler: %1   Warnungen: %2</translation>
    </message>
    <message>
        <source>in the marking %1</source>
        <translation>in der Markierung %1</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Title of the summary</source>
        <translation>Titel der Übersicht</translation>
    </message>
    <message>
        <source>Close the summary</source>
        <translation>Übersicht schließen</translation>
    </message>
    <message>
        <source>%1   Accepted: %2</source>
        <translation>%1   Akzeptiert: %2</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Akzeptieren</translation>
    </message>
    <message>
        <source>It is meant. Note that in the project, and warn no more</source>
        <translation>Es ist so gewollt. Im Projekt vermerken und nicht mehr warnen</translation>
    </message>
    <message>
        <source>Accepted: %1</source>
        <translation>Akzeptiert: %1</translation>
    </message>
    <message>
        <source>Warn Again</source>
        <translation>Wieder warnen</translation>
    </message>
    <message>
        <source>Take back that this is accepted</source>
        <translation>Das Akzeptieren zurücknehmen</translation>
    </message>
    <message>
        <source>Debug It</source>
        <translation>Debuggen</translation>
    </message>
    <message>
        <source>Other fixes</source>
        <translation>Weitere</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::SanEditor</name>
    <message>
        <source>Add Reward</source>
        <translation>Reward hinzufügen</translation>
    </message>
    <message>
        <source>One Token &amp;More</source>
        <translation>Eine Marke &amp;mehr</translation>
    </message>
    <message>
        <source>One Token F&amp;ewer</source>
        <translation>E&amp;ine Marke weniger</translation>
    </message>
    <message>
        <source>Add Case</source>
        <translation>Fall hinzufügen</translation>
    </message>
    <message>
        <source>Add Ca&amp;se</source>
        <translation>&amp;Fall hinzufügen</translation>
    </message>
    <message>
        <source>Add a Token</source>
        <translation>Marke hinzufügen</translation>
    </message>
    <message>
        <source>Remove a Token</source>
        <translation>Marke entfernen</translation>
    </message>
    <message>
        <source>Measure Mean Marking</source>
        <translation>Mittlere Markenzahl messen</translation>
    </message>
    <message>
        <source>Measure Probability of Being Marked</source>
        <translation>Wahrscheinlichkeit messen, markiert zu sein</translation>
    </message>
    <message>
        <source>Measure Throughput</source>
        <translation>Durchsatz messen</translation>
    </message>
    <message>
        <source>Make Instantaneous</source>
        <translation>Zeitlos machen</translation>
    </message>
    <message>
        <source>Make Timed</source>
        <translation>Zeitbehaftet machen</translation>
    </message>
    <message>
        <source>Make Input Arc</source>
        <translation>Zur Eingangskante machen</translation>
    </message>
    <message>
        <source>Make Inhibitor Arc</source>
        <translation>Zur Inhibitorkante machen</translation>
    </message>
    <message>
        <source>New Activity Network</source>
        <translation>Neues Aktivitätsnetz</translation>
    </message>
    <message>
        <source>Starter</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Insert a small net of a common kind, with its globals and rewards</source>
        <translation>Ein kleines Netz üblicher Art einfügen, mit seinen Parametern und Rewards</translation>
    </message>
    <message>
        <source>&amp;Insert Starter</source>
        <translation>&amp;Vorlage einfügen</translation>
    </message>
    <message>
        <source>Insert %1</source>
        <translation>%1 einfügen</translation>
    </message>
    <message>
        <source>Insert Starter</source>
        <translation>Vorlage einfügen</translation>
    </message>
    <message>
        <source>Results on the &amp;Diagram</source>
        <translation>Ergebnisse in der Zeic&amp;hnung</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Measure Time Until Marked</source>
        <translation>Zeit bis zur Markierung messen</translation>
    </message>
    <message>
        <source>Measure Time Until Empty</source>
        <translation>Zeit bis zur Leerung messen</translation>
    </message>
    <message>
        <source>Measure Probability of Being Empty</source>
        <translation>Wahrscheinlichkeit, leer zu sein, messen</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::SearchPanel</name>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>Find in the project</source>
        <translation>Im Projekt suchen</translation>
    </message>
    <message>
        <source>Find in names, code, descriptions and notes</source>
        <translation>In Namen, Code, Beschreibungen und Notizen suchen</translation>
    </message>
    <message>
        <source>Number found</source>
        <translation>Anzahl der Treffer</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Close the search</source>
        <translation>Suche schließen</translation>
    </message>
    <message>
        <source>Uses: %1</source>
        <translation>Verwendungen: %1</translation>
    </message>
    <message>
        <source>Found: %1</source>
        <translation>Treffer: %1</translation>
    </message>
    <message>
        <source>%1, of which the first %2 are listed</source>
        <translation>%1; die ersten %2 sind aufgeführt</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Session</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::SharingTable</name>
    <message>
        <source>Sharing problem</source>
        <translation>Problem mit gemeinsamen Variablen</translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation>Gemeinsame Variablen</translation>
    </message>
    <message>
        <source>Share all</source>
        <translation>Alle gemeinsam</translation>
    </message>
    <message>
        <source>Share a piece</source>
        <translation>Ein Stück gemeinsam</translation>
    </message>
    <message>
        <source>Share one variable, one element of an array or one member of a struct</source>
        <translation>Eine Variable, ein Element eines Arrays oder ein Feld einer Struktur gemeinsam nutzen</translation>
    </message>
    <message>
        <source>Sharing in %1</source>
        <translation>Gemeinsam in %1</translation>
    </message>
    <message>
        <source>Share all of the same name</source>
        <translation>Alle gleichnamigen gemeinsam</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Shared by all replicas</source>
        <translation>Allen Replikaten gemeinsam</translation>
    </message>
    <message>
        <source>The model above sees only what is shared here.</source>
        <translation>Das übergeordnete Modell sieht nur, was hier gemeinsam ist.</translation>
    </message>
    <message>
        <source>Ticks in a row are one variable. Right-click a cell to put in another.</source>
        <translation>Die Häkchen einer Zeile sind eine Variable. Ein Rechtsklick auf eine Zelle setzt eine andere ein.</translation>
    </message>
    <message>
        <source>Share %1</source>
        <translation>%1 gemeinsam nutzen</translation>
    </message>
    <message>
        <source>Stop Sharing %1</source>
        <translation>%1 nicht mehr gemeinsam nutzen</translation>
    </message>
    <message>
        <source>%1 offers only what its replicas share. Select its box and tick a variable there first.</source>
        <translation>%1 bietet nur an, was seinen Replikaten gemeinsam ist. Zuerst seinen Kasten auswählen und dort eine Variable anhaken.</translation>
    </message>
    <message>
        <source>Sharing hint</source>
        <translation>Hinweis zu gemeinsamen Variablen</translation>
    </message>
    <message>
        <source>With so many parts, only the first %1 variables are listed.</source>
        <translation>Bei so vielen Teilen stehen hier nur die ersten %1 Variablen.</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::SolveCommands</name>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Lösen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>There is nothing to measure yet. Add a reward, or right-click a place or an activity for a common one.</source>
        <translation>Es gibt noch nichts zu messen. Fügen Sie einen Reward hinzu; die üblichen bietet ein Rechtsklick auf eine Stelle oder Aktivität.</translation>
    </message>
    <message>
        <source>Add a Reward</source>
        <translation>Reward hinzufügen</translation>
    </message>
    <message>
        <source>Solver S&amp;ettings</source>
        <translation>Löser&amp;einstellungen</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>Be&amp;richt…</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Webseite</translation>
    </message>
    <message>
        <source>St&amp;op</source>
        <translation>&amp;Anhalten</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::SolveController</name>
    <message>
        <source>this run is not kept on disk: %1</source>
        <translation>dieser Lauf wird nicht gespeichert: %1</translation>
    </message>
    <message>
        <source>On the hosts: %1</source>
        <translation>Auf den Rechnern: %1</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::TokenGame</name>
    <message>
        <source>The model was edited, so the game has started again.</source>
        <translation>Das Modell wurde bearbeitet, daher hat das Spiel neu begonnen.</translation>
    </message>
    <message>
        <source>Nothing can fire in this marking.</source>
        <translation>In dieser Markierung kann nichts schalten.</translation>
    </message>
    <message>
        <source>Looking for a way to the error…</source>
        <translation>Ein Weg zum Fehler wird gesucht…</translation>
    </message>
    <message>
        <source>No way to this error was found, so this is the start of the model:</source>
        <translation>Zu diesem Fehler wurde kein Weg gefunden, daher ist dies der Anfang des Modells:</translation>
    </message>
    <message>
        <source>Going to the error…</source>
        <translation>Auf dem Weg zum Fehler…</translation>
    </message>
    <message>
        <source>A reward has failed:</source>
        <translation>Ein Reward ist fehlgeschlagen:</translation>
    </message>
    <message>
        <source>The model&apos;s code fails in this marking:</source>
        <translation>Der Code des Modells schlägt in dieser Markierung fehl:</translation>
    </message>
    <message>
        <source>%1 has completed.</source>
        <translation>%1 hat abgeschlossen.</translation>
    </message>
    <message>
        <source>This is the initial marking.</source>
        <translation>Dies ist die Anfangsmarkierung.</translation>
    </message>
    <message>
        <source>Earlier events are forgotten.</source>
        <translation>Frühere Ereignisse sind vergessen.</translation>
    </message>
    <message>
        <source>(With %1.)</source>
        <translation>(Mit %1.)</translation>
    </message>
    <message>
        <source>Stopped just before %1, which leads to an error:</source>
        <translation>Angehalten direkt vor %1, was zu einem Fehler führt:</translation>
    </message>
    <message>
        <source>Stopped just before an error:</source>
        <translation>Angehalten direkt vor einem Fehler:</translation>
    </message>
    <message>
        <source>The condition %1 fails in this marking: %2</source>
        <translation>Die Bedingung %1 schlägt in dieser Markierung fehl: %2</translation>
    </message>
    <message>
        <source>This is the marking at time %1.</source>
        <translation>Dies ist die Markierung zur Zeit %1.</translation>
    </message>
    <message>
        <source>%1 has become true.</source>
        <translation>%1 ist wahr geworden.</translation>
    </message>
    <message>
        <source>%1 has become true in %2.</source>
        <translation>%1 ist in %2 wahr geworden.</translation>
    </message>
    <message>
        <source>Breakpoint: %1</source>
        <translation>Haltepunkt: %1</translation>
    </message>
    <message>
        <source>Debug</source>
        <translation>Debuggen</translation>
    </message>
    <message>
        <source>Open the debugger just before the event that fails</source>
        <translation>Den Debugger direkt vor dem fehlschlagenden Ereignis öffnen</translation>
    </message>
    <message>
        <source>The game cannot start:</source>
        <translation>Das Spiel kann nicht beginnen:</translation>
    </message>
    <message>
        <source>Running… The condition held already, so it must first become false.</source>
        <translation>Läuft… Die Bedingung galt schon und muss daher erst falsch werden.</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Läuft…</translation>
    </message>
    <message>
        <source>%1 is played by itself; start the game in %2 to play it as a part.</source>
        <translation>%1 wird allein gespielt; als Teil spielen Sie es, wenn Sie das Spiel in %2 starten.</translation>
    </message>
    <message>
        <source>For one replica, open its net by a double click and run until there.</source>
        <translation>Für ein Replikat öffnen Sie sein Netz mit einem Doppelklick und lassen es dort laufen.</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Workspace</name>
    <message>
        <source>Open editors</source>
        <translation>Offene Editoren</translation>
    </message>
    <message>
        <source>Close tab</source>
        <translation>Reiter schließen</translation>
    </message>
    <message>
        <source>Choose a model or a reward in the project tree.</source>
        <translation>Wählen Sie im Projektbaum ein Modell oder einen Reward.</translation>
    </message>
    <message>
        <source>Project tree</source>
        <translation>Projektbaum</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>%1 löschen</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>%1 duplizieren</translation>
    </message>
    <message>
        <source>Add to %1</source>
        <translation>Zu „%1“ hinzufügen</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Globals</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Declarations</source>
        <translation>Deklarationen</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>New Activity &amp;Network</source>
        <translation>Neues &amp;Aktivitätsnetz</translation>
    </message>
    <message>
        <source>New &amp;Reward</source>
        <translation>Neuer &amp;Reward</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>Rewards</source>
        <translation>Rewards</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Project &amp;Tree</source>
        <translation>Projekt&amp;baum</translation>
    </message>
    <message>
        <source>I&amp;nspector</source>
        <translation>&amp;Inspektor</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>&amp;Probleme</translation>
    </message>
    <message>
        <source>State space</source>
        <translation>Zustandsraum</translation>
    </message>
    <message>
        <source>New P&amp;EPA Model</source>
        <translation>Neues &amp;PEPA-Modell</translation>
    </message>
    <message>
        <source>New &amp;Join</source>
        <translation>Neuer &amp;Join</translation>
    </message>
    <message>
        <source>New Re&amp;p</source>
        <translation>Neues R&amp;ep</translation>
    </message>
    <message>
        <source>New Grap&amp;h</source>
        <translation>Neuer &amp;Graph</translation>
    </message>
    <message>
        <source>New &amp;Study</source>
        <translation>Neue &amp;Studie</translation>
    </message>
    <message>
        <source>New &amp;Connected Models</source>
        <translation>Neue ge&amp;koppelte Modelle</translation>
    </message>
    <message>
        <source>New Sol&amp;ver</source>
        <translation>Neuer &amp;Löser</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Studien</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Gekoppelt</translation>
    </message>
    <message>
        <source>Solvers</source>
        <translation>Löser</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Last Import or Export &amp;Summary</source>
        <translation>Übersicht des &amp;letzten Imports oder Exports</translation>
    </message>
    <message>
        <source>Edit the model&apos;s name, description and settings</source>
        <translation>Name, Beschreibung und Einstellungen des Modells bearbeiten</translation>
    </message>
    <message>
        <source>Filter the project tree</source>
        <translation>Projektbaum filtern</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtern</translation>
    </message>
    <message>
        <source>Find Uses</source>
        <translation>Verwendungen suchen</translation>
    </message>
    <message>
        <source>Deleted %1. Undo brings it back.</source>
        <translation>%1 wurde gelöscht. „Rückgängig“ stellt es wieder her.</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>Keep the Inspector Open</source>
        <translation>Inspektor offen halten</translation>
    </message>
</context>
</TS>
