<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
<context>
    <name>Background</name>
    <message>
        <source>there is not enough memory</source>
        <translation>la memoria non è sufficiente</translation>
    </message>
    <message>
        <source>a limit on processes or memory allows no further thread</source>
        <translation>un limite sui processi o sulla memoria non consente altri thread</translation>
    </message>
</context>
<context>
    <name>BreakpointPane</name>
    <message>
        <source>Add a condition to stop at</source>
        <translation>Aggiungi una condizione di arresto</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Attività</translation>
    </message>
    <message>
        <source>when it becomes true in %1</source>
        <translation>quando diventa vera in %1</translation>
    </message>
    <message>
        <source>when it completes in %1</source>
        <translation>quando si completa in %1</translation>
    </message>
    <message>
        <source>None yet. On a diagram, right-click an activity or press F9.</source>
        <translation>Ancora nessuno. Nel diagramma: clic destro su un&apos;attività, oppure F9.</translation>
    </message>
    <message>
        <source>%1 is not in this game</source>
        <translation>%1 non fa parte di questo gioco</translation>
    </message>
    <message>
        <source>%1 has no such activity</source>
        <translation>%1 non ha questa attività</translation>
    </message>
    <message>
        <source>Breakpoint</source>
        <translation>Punto di arresto</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Si ferma</translation>
    </message>
</context>
<context>
    <name>Chains</name>
    <message>
        <source>empty</source>
        <translation>vuota</translation>
    </message>
    <message>
        <source>start</source>
        <translation>inizio</translation>
    </message>
    <message>
        <source>start, %1</source>
        <translation>inizio, %1</translation>
    </message>
    <message>
        <source>deadlock</source>
        <translation>stallo</translation>
    </message>
    <message>
        <source>%1, at rate %2</source>
        <translation>%1, con tasso %2</translation>
    </message>
    <message>
        <source>Graph of the chain</source>
        <translation>Grafo della catena</translation>
    </message>
</context>
<context>
    <name>Charts</name>
    <message>
        <source>total %1</source>
        <translation>%1 (cumulato)</translation>
    </message>
    <message>
        <source>average %1</source>
        <translation>%1 (media temporale)</translation>
    </message>
    <message>
        <source>Mean of %1</source>
        <translation>Media di %1</translation>
    </message>
    <message>
        <source>Variance of %1</source>
        <translation>Varianza di %1</translation>
    </message>
    <message>
        <source>steady state</source>
        <translation>a regime</translation>
    </message>
    <message>
        <source>%1 against time</source>
        <translation>%1 nel tempo</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>End of the interval</source>
        <translation>Fine dell&apos;intervallo</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 da %2</translation>
    </message>
    <message>
        <source>Distribution of %1, %2</source>
        <translation>Distribuzione di %1, %2</translation>
    </message>
    <message>
        <source>Distribution of %1</source>
        <translation>Distribuzione di %1</translation>
    </message>
    <message>
        <source>Events simulated</source>
        <translation>Eventi simulati</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterazioni</translation>
    </message>
    <message>
        <source> (the largest %1 of %2)</source>
        <translation> (i %1 maggiori su %2)</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Risultato</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostra</translation>
    </message>
    <message>
        <source>Elasticities</source>
        <translation>Elasticità</translation>
    </message>
    <message>
        <source>Derivatives</source>
        <translation>Derivate</translation>
    </message>
    <message>
        <source>Sensitivity of %1</source>
        <translation>Sensitività di %1</translation>
    </message>
    <message>
        <source>Elasticity: % of the result for 1 % of the global</source>
        <translation>Elasticità: % del risultato per 1 % del parametro</translation>
    </message>
    <message>
        <source>Derivative</source>
        <translation>Derivata</translation>
    </message>
    <message>
        <source>some experiments failed or did not converge</source>
        <translation>alcuni esperimenti sono falliti o non sono giunti a convergenza</translation>
    </message>
    <message>
        <source>Effect, from the low level to the high</source>
        <translation>Effetto, dal livello basso a quello alto</translation>
    </message>
    <message>
        <source>%1 % intervals</source>
        <translation>intervalli al %1 %</translation>
    </message>
    <message>
        <source>† aliased with other terms</source>
        <translation>† confuso con altri termini</translation>
    </message>
    <message>
        <source>Effects on %1</source>
        <translation>Effetti su %1</translation>
    </message>
    <message>
        <source>Level of the factor, from low (−1) to high (1)</source>
        <translation>Livello del fattore, da basso (−1) ad alto (1)</translation>
    </message>
    <message>
        <source>the other factors at their centres</source>
        <translation>gli altri fattori al valore centrale</translation>
    </message>
    <message>
        <source>Main effects on %1</source>
        <translation>Effetti principali su %1</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curve</translation>
    </message>
    <message>
        <source>Interaction in %1</source>
        <translation>Interazione in %1</translation>
    </message>
    <message>
        <source>And</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Fitted %1</source>
        <translation>Stima di %1</translation>
    </message>
    <message>
        <source>best setting</source>
        <translation>configurazione migliore</translation>
    </message>
    <message>
        <source>best setting, not confirmed</source>
        <translation>configurazione migliore, non confermata</translation>
    </message>
    <message>
        <source>Response surface of %1</source>
        <translation>Superficie di risposta di %1</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Stimato</translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Calcolato</translation>
    </message>
    <message>
        <source>R² = %1</source>
        <translation>R² = %1</translation>
    </message>
    <message>
        <source>predicted R² = %1</source>
        <translation>R² previsto = %1</translation>
    </message>
    <message>
        <source>Quality of fit of %1</source>
        <translation>Bontà di adattamento di %1</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Rispetto a</translation>
    </message>
    <message>
        <source>Tornado chart</source>
        <translation>Grafico a tornado</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Effetti</translation>
    </message>
    <message>
        <source>Main effects</source>
        <translation>Effetti principali</translation>
    </message>
    <message>
        <source>Interaction</source>
        <translation>Interazione</translation>
    </message>
    <message>
        <source>Response surface</source>
        <translation>Superficie di risposta</translation>
    </message>
    <message>
        <source>Quality of fit</source>
        <translation>Bontà di adattamento</translation>
    </message>
    <message>
        <source>Convergence of the connected models</source>
        <translation>Convergenza dei modelli collegati</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Convergenza</translation>
    </message>
    <message>
        <source>Widest relative half-width</source>
        <translation>Massima semiampiezza relativa</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>Esperimento</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Ciclo</translation>
    </message>
    <message>
        <source>Largest relative change</source>
        <translation>Massima variazione relativa</translation>
    </message>
    <message>
        <source>Single values</source>
        <translation>Valori singoli</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>da %1 a %2</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 in funzione di %2</translation>
    </message>
    <message>
        <source>A curve for each %1</source>
        <translation>Una curva per ogni %1</translation>
    </message>
    <message>
        <source>Heat map over %1</source>
        <translation>Mappa di calore su %1</translation>
    </message>
    <message>
        <source>One curve</source>
        <translation>Una curva</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inizio</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fine</translation>
    </message>
    <message>
        <source>Reliability (survival function) of %1</source>
        <translation>Affidabilità (funzione di sopravvivenza) di %1</translation>
    </message>
    <message>
        <source>simulated, with %1 % confidence intervals</source>
        <translation>simulato, con intervalli di confidenza al %1 %</translation>
    </message>
    <message>
        <source>Not drawn, as a logarithmic axis has only values above 0: %1</source>
        <translation>Non disegnati, poiché un asse logaritmico ha solo valori maggiori di 0: %1</translation>
    </message>
    <message>
        <source>Infinite or unknown, and not drawn: %1</source>
        <translation>Infiniti o ignoti, e non disegnati: %1</translation>
    </message>
    <message>
        <source>Probabilities</source>
        <translation>Probabilità</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Medie</translation>
    </message>
    <message>
        <source>Variances</source>
        <translation>Varianze</translation>
    </message>
    <message>
        <source>Mean times</source>
        <translation>Tempi medi</translation>
    </message>
    <message>
        <source>Variances of times</source>
        <translation>Varianze dei tempi</translation>
    </message>
    <message>
        <source>Mean totals</source>
        <translation>Totali medi</translation>
    </message>
    <message>
        <source>Variances of totals</source>
        <translation>Varianze dei totali</translation>
    </message>
    <message>
        <source>Single values: %1</source>
        <translation>Valori singoli: %1</translation>
    </message>
    <message>
        <source>rewards</source>
        <translation>ricompense</translation>
    </message>
    <message>
        <source>%1 cannot be laid over this plot</source>
        <translation>%1 non si può sovrapporre a questo grafico</translation>
    </message>
    <message>
        <source>this run</source>
        <translation>questa esecuzione</translation>
    </message>
    <message>
        <source>run %1</source>
        <translation>esecuzione %1</translation>
    </message>
    <message>
        <source>Not drawn as it was kept, since this run lacks: %1</source>
        <translation>Non disegnato come salvato, poiché in questa esecuzione manca: %1</translation>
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
        <translation>Grafo</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Join</translation>
    </message>
    <message>
        <source>no model yet</source>
        <translation>ancora nessun modello</translation>
    </message>
    <message>
        <source>not defined</source>
        <translation>non definito</translation>
    </message>
    <message>
        <source>shares %1</source>
        <translation>condivide %1</translation>
    </message>
    <message>
        <source>contains itself</source>
        <translation>contiene sé stesso</translation>
    </message>
    <message>
        <source>open it to see its parts</source>
        <translation>aprilo per vederne le parti</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Istanza</translation>
    </message>
    <message>
        <source>Marking</source>
        <translation>Marcatura</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Istanze</translation>
    </message>
    <message>
        <source>Connect a part to another part, a shared variable or a synchronised action of the same Join.</source>
        <translation>Collega una parte a un&apos;altra parte, a una variabile condivisa o a un&apos;azione sincronizzata dello stesso Join.</translation>
    </message>
    <message>
        <source>%1 has no free variable that agrees with %2 in type and initial value. A composed part shows only what it shares.</source>
        <translation>%1 non ha variabili libere con lo stesso tipo e valore iniziale di %2. Una parte composta mostra solo ciò che condivide.</translation>
    </message>
    <message>
        <source>%1 has no further activity that could take part in %2.</source>
        <translation>%1 non ha altre attività che possano partecipare a %2.</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Click to add a part like the last one. The inspector changes its model.</source>
        <translation>Fai clic per aggiungere una parte come l&apos;ultima. Il suo modello si cambia nell&apos;ispettore.</translation>
    </message>
    <message>
        <source>Shared Variable</source>
        <translation>Variabile condivisa</translation>
    </message>
    <message>
        <source>Click to add, then connect it to the parts that share it.</source>
        <translation>Fai clic per aggiungerla, poi collegala alle parti che la condividono.</translation>
    </message>
    <message>
        <source>Synchronised Action</source>
        <translation>Azione sincronizzata</translation>
    </message>
    <message>
        <source>Click to add, then connect it to the parts that act together.</source>
        <translation>Fai clic per aggiungerla, poi collegala alle parti che agiscono insieme.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Click to add a note for the model&apos;s readers.</source>
        <translation>Fai clic per aggiungere una nota per chi legge il modello.</translation>
    </message>
    <message>
        <source>Compose your model here
Choose Add Part for each model that belongs in it.
Drag a blue handle from one part to another to share a variable.</source>
        <translation>Componi qui il tuo modello
Scegli «Aggiungi parte» per ogni modello che ne fa parte.
Trascina una maniglia blu da una parte a un&apos;altra per condividere una variabile.</translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation>Condivisione</translation>
    </message>
    <message>
        <source>Double-click a part or an instance to see its own model.</source>
        <translation>Un doppio clic su una parte o un&apos;istanza ne mostra il modello.</translation>
    </message>
</context>
<context>
    <name>DebuggerFrame</name>
    <message>
        <source>Show the Code</source>
        <translation>Mostra il codice</translation>
    </message>
    <message>
        <source>State of the game</source>
        <translation>Stato del gioco</translation>
    </message>
    <message>
        <source>Panes of the debugger</source>
        <translation>Riquadri del debugger</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Perché?</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Linea del tempo</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Storia</translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation>Arresti</translation>
    </message>
</context>
<context>
    <name>DiagramExport</name>
    <message>
        <source>The model has nothing to draw.</source>
        <translation>Il modello non ha nulla da disegnare.</translation>
    </message>
</context>
<context>
    <name>FindBar</name>
    <message>
        <source>Find a name or code</source>
        <translation>Trova un nome o del codice</translation>
    </message>
    <message>
        <source>Find in the diagram</source>
        <translation>Trova nel diagramma</translation>
    </message>
    <message>
        <source>Previous (Shift+Enter)</source>
        <translation>Precedente (Maiusc+Invio)</translation>
    </message>
    <message>
        <source>Next (Enter)</source>
        <translation>Successivo (Invio)</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>Chiudi (Esc)</translation>
    </message>
    <message>
        <source>No matches</source>
        <translation>Nessun risultato</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 di %2</translation>
    </message>
</context>
<context>
    <name>FindingsList</name>
    <message>
        <source>Findings</source>
        <translation>Esiti</translation>
    </message>
    <message>
        <source>No deadlock</source>
        <translation>Nessuno stallo</translation>
    </message>
    <message>
        <source>Deadlocks: %1</source>
        <translation>Stalli: %1</translation>
    </message>
    <message>
        <source>%1, of which the nearest are</source>
        <translation>%1, di cui i più vicini sono</translation>
    </message>
    <message>
        <source>The path is too long to show</source>
        <translation>Il percorso è troppo lungo da mostrare</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Ripercorri</translation>
    </message>
    <message>
        <source>Replay deadlock %1</source>
        <translation>Ripercorri lo stallo %1</translation>
    </message>
    <message>
        <source>Play a shortest path to this deadlock in the token game</source>
        <translation>Esegui nel gioco dei gettoni un percorso minimo verso questo stallo</translation>
    </message>
    <message>
        <source>Every activity can complete</source>
        <translation>Ogni attività può completarsi</translation>
    </message>
    <message>
        <source>Activities that never complete</source>
        <translation>Attività che non si completano mai</translation>
    </message>
    <message>
        <source>Bounds in stable markings</source>
        <translation>Limiti nelle marcature stabili</translation>
    </message>
    <message>
        <source>always %1</source>
        <translation>sempre %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>da %1 a %2</translation>
    </message>
</context>
<context>
    <name>Fixes</name>
    <message>
        <source>Enter a number or a formula.</source>
        <translation>Inserisci un numero o una formula.</translation>
    </message>
    <message>
        <source>Add the global %1</source>
        <translation>Aggiungi il parametro %1</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation>Valore di %1</translation>
    </message>
    <message>
        <source>Add the semicolon</source>
        <translation>Aggiungi il punto e virgola</translation>
    </message>
    <message>
        <source>Keep the fraction</source>
        <translation>Conserva la frazione</translation>
    </message>
    <message>
        <source>Measure the steady state</source>
        <translation>Misura a regime</translation>
    </message>
    <message>
        <source>Leave out the steady state</source>
        <translation>Non misurare a regime</translation>
    </message>
    <message>
        <source>Swap the two</source>
        <translation>Scambia i due</translation>
    </message>
    <message>
        <source>Remove the impulse</source>
        <translation>Rimuovi l&apos;impulso</translation>
    </message>
    <message>
        <source>Change to %1</source>
        <translation>Cambia in %1</translation>
    </message>
    <message>
        <source>“%1” cannot be done here. Click the problem to mend it by hand.</source>
        <translation>«%1» qui non è possibile. Fai clic sul problema per correggerlo a mano.</translation>
    </message>
</context>
<context>
    <name>GameTable</name>
    <message>
        <source>and %1 more</source>
        <translation>e ancora %1</translation>
    </message>
    <message>
        <source>Remove (Del)</source>
        <translation>Rimuovi (Canc)</translation>
    </message>
    <message>
        <source>Problem with the expression</source>
        <translation>Problema dell&apos;espressione</translation>
    </message>
</context>
<context>
    <name>HistoryPane</name>
    <message>
        <source>%1, case %2</source>
        <translation>%1, caso %2</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nulla</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Modifiche</translation>
    </message>
</context>
<context>
    <name>KeptRunList</name>
    <message>
        <source>Kept runs</source>
        <translation>Esecuzioni conservate</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>N.</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Avvio</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stato</translation>
    </message>
    <message>
        <source>&amp;Delete Run…</source>
        <translation>&amp;Elimina esecuzione…</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Attuale</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Illeggibile</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Obsoleta</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Incompleta</translation>
    </message>
    <message>
        <source>Delete run %1? That cannot be undone.</source>
        <translation>Eliminare l&apos;esecuzione %1? L&apos;operazione non si può annullare.</translation>
    </message>
    <message>
        <source>Delete Run</source>
        <translation>Elimina esecuzione</translation>
    </message>
    <message>
        <source>From version %1</source>
        <translation>Della versione %1</translation>
    </message>
    <message>
        <source>%1, from version %2</source>
        <translation>%1, della versione %2</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Confronta</translation>
    </message>
    <message>
        <source>Lay the run over the plot, and show the differences from it</source>
        <translation>Sovrapponi l&apos;esecuzione al grafico e mostra le differenze</translation>
    </message>
    <message>
        <source>Re&amp;name Run</source>
        <translation>&amp;Rinomina l&apos;esecuzione</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>Sojourn will be in English from its next start.</source>
        <comment>name your own language</comment>
        <translation>Sojourn sarà in italiano dal prossimo avvio.</translation>
    </message>
    <message>
        <source>The translations were written by a language model. The manual, the examples and messages about a model stay in English. Numbers keep the decimal point.</source>
        <comment>shown when a language is chosen</comment>
        <translation>Le traduzioni sono state scritte da un modello linguistico. Il manuale, gli esempi e i messaggi su un modello restano in inglese. I numeri mantengono il punto decimale.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Lingua</translation>
    </message>
    <message>
        <source>Lang&amp;uage</source>
        <translation>&amp;Lingua (Language)</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Come il &amp;sistema</translation>
    </message>
    <message>
        <source>English</source>
        <comment>name your own language</comment>
        <translation>Italiano</translation>
    </message>
</context>
<context>
    <name>Launch</name>
    <message>
        <source>mpirun was not found. Install Open MPI, or switch off &quot;Solve on these hosts&quot; in the solver&apos;s settings</source>
        <translation>mpirun non è stato trovato. Installa Open MPI, oppure disattiva «Risolvi su questi host» nelle impostazioni del risolutore</translation>
    </message>
    <message>
        <source>solving on hosts needs the program sojourn in %1</source>
        <translation>per risolvere sugli host serve il programma sojourn in %1</translation>
    </message>
    <message>
        <source>a temporary file cannot be written: %1</source>
        <translation>impossibile scrivere un file temporaneo: %1</translation>
    </message>
    <message>
        <source>mpirun cannot be started: %1</source>
        <translation>impossibile avviare mpirun: %1</translation>
    </message>
    <message>
        <source>it ended with the status %1</source>
        <translation>è terminato con lo stato %1</translation>
    </message>
    <message>
        <source>the run on the hosts broke off: %1</source>
        <translation>l&apos;esecuzione sugli host si è interrotta: %1</translation>
    </message>
    <message>
        <source>mpirun could not start the run on the hosts: %1</source>
        <translation>mpirun non ha potuto avviare l&apos;esecuzione sugli host: %1</translation>
    </message>
</context>
<context>
    <name>Library</name>
    <message>
        <source>steady state</source>
        <translation>a regime</translation>
    </message>
    <message>
        <source>first time</source>
        <translation>primo passaggio</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>all&apos;istante %1</translation>
    </message>
    <message>
        <source>over [%1]</source>
        <translation>su [%1]</translation>
    </message>
    <message>
        <source>average over [%1]</source>
        <translation>media su [%1]</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>media</translation>
    </message>
    <message>
        <source>variance</source>
        <translation>varianza</translation>
    </message>
    <message>
        <source>P(never)</source>
        <translation>P(mai)</translation>
    </message>
    <message>
        <source>P(ever)</source>
        <translation>P(prima o poi)</translation>
    </message>
    <message>
        <source>numerical</source>
        <translation>metodo numerico</translation>
    </message>
    <message>
        <source>regenerative</source>
        <translation>metodo rigenerativo</translation>
    </message>
    <message>
        <source>discretized</source>
        <translation>metodo discretizzato</translation>
    </message>
    <message>
        <source>simulation</source>
        <translation>simulazione</translation>
    </message>
    <message>
        <source>numerical solution</source>
        <translation>soluzione numerica</translation>
    </message>
    <message>
        <source>regenerative solution</source>
        <translation>soluzione rigenerativa</translation>
    </message>
    <message>
        <source>discretized solution</source>
        <translation>soluzione discretizzata</translation>
    </message>
    <message>
        <source>1 state</source>
        <translation>1 stato</translation>
    </message>
    <message>
        <source>%1 states</source>
        <translation>%1 stati</translation>
    </message>
    <message>
        <source>1 transition</source>
        <translation>1 transizione</translation>
    </message>
    <message>
        <source>%1 transitions</source>
        <translation>%1 transizioni</translation>
    </message>
    <message>
        <source>1 replication</source>
        <translation>1 replicazione</translation>
    </message>
    <message>
        <source>%1 replications</source>
        <translation>%1 replicazioni</translation>
    </message>
    <message>
        <source>1 event</source>
        <translation>1 evento</translation>
    </message>
    <message>
        <source>%1 events</source>
        <translation>%1 eventi</translation>
    </message>
    <message>
        <source>stopped early</source>
        <translation>fermato in anticipo</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Precisione</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Thread</translation>
    </message>
    <message>
        <source>Frozen rates</source>
        <translation>Tassi congelati</translation>
    </message>
    <message>
        <source>Most states</source>
        <translation>Stati massimi</translation>
    </message>
    <message>
        <source>Linear method</source>
        <translation>Metodo lineare</translation>
    </message>
    <message>
        <source>Transient method</source>
        <translation>Metodo transitorio</translation>
    </message>
    <message>
        <source>Most iterations</source>
        <translation>Iterazioni massime</translation>
    </message>
    <message>
        <source>Coarsest step</source>
        <translation>Passo massimo</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Confidenza</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seme</translation>
    </message>
    <message>
        <source>Fewest replications</source>
        <translation>Replicazioni minime</translation>
    </message>
    <message>
        <source>Most replications</source>
        <translation>Replicazioni massime</translation>
    </message>
    <message>
        <source>Most events</source>
        <translation>Eventi massimi</translation>
    </message>
    <message>
        <source>Relative error allowed (default %1)</source>
        <translation>Errore relativo ammesso (predefinito: %1)</translation>
    </message>
    <message>
        <source>Confidence level of intervals (default 0.95)</source>
        <translation>Livello di confidenza degli intervalli (predefinito: 0.95)</translation>
    </message>
    <message>
        <source>Run at least N replications (default 1000)</source>
        <translation>Almeno questo numero di replicazioni (predefinito: 1000)</translation>
    </message>
    <message>
        <source>Run at most N replications</source>
        <translation>Al massimo questo numero di replicazioni</translation>
    </message>
    <message>
        <source>Simulate at most about N events</source>
        <translation>Simula al massimo circa questo numero di eventi</translation>
    </message>
    <message>
        <source>Seed of the random numbers (default 1)</source>
        <translation>Seme dei numeri casuali (predefinito: 1)</translation>
    </message>
    <message>
        <source>Keep each exponential rate as it was when its activity started</source>
        <translation>Mantiene ogni tasso esponenziale com&apos;era all&apos;avvio della sua attività</translation>
    </message>
    <message>
        <source>Give up on a chain with more states (default 3e7)</source>
        <translation>Rinuncia a una catena con più stati (predefinito: 3e7)</translation>
    </message>
    <message>
        <source>Lump symmetric states</source>
        <translation>Aggrega gli stati simmetrici</translation>
    </message>
    <message>
        <source>For steady states and first times</source>
        <translation>Per i valori a regime e i primi passaggi</translation>
    </message>
    <message>
        <source>For measures in time</source>
        <translation>Per le misure nel tempo</translation>
    </message>
    <message>
        <source>Cap the steps of each numerical method</source>
        <translation>Limita i passi di ogni metodo numerico</translation>
    </message>
    <message>
        <source>Coarsest step in time for general delays (default: chosen to fit them)</source>
        <translation>Passo temporale massimo per i ritardi generali (predefinito: scelto in base a essi)</translation>
    </message>
    <message>
        <source>Threads to use (default 0: one for each core)</source>
        <translation>Thread da usare (predefinito 0: uno per core)</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>tasso</translation>
    </message>
    <message>
        <source>rate1</source>
        <translation>tasso 1</translation>
    </message>
    <message>
        <source>rate2</source>
        <translation>tasso 2</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valore</translation>
    </message>
    <message>
        <source>low</source>
        <translation>minimo</translation>
    </message>
    <message>
        <source>high</source>
        <translation>massimo</translation>
    </message>
    <message>
        <source>stages</source>
        <translation>stadi</translation>
    </message>
    <message>
        <source>shape</source>
        <translation>forma</translation>
    </message>
    <message>
        <source>scale</source>
        <translation>scala</translation>
    </message>
    <message>
        <source>mode</source>
        <translation>moda</translation>
    </message>
    <message>
        <source>age</source>
        <translation>età</translation>
    </message>
    <message>
        <source>trials</source>
        <translation>prove</translation>
    </message>
    <message>
        <source>successes</source>
        <translation>successi</translation>
    </message>
    <message>
        <source>values</source>
        <translation>valori</translation>
    </message>
    <message>
        <source>weights</source>
        <translation>pesi</translation>
    </message>
    <message>
        <source>full factorial</source>
        <translation>fattoriale completo</translation>
    </message>
    <message>
        <source>fractional factorial of resolution %1</source>
        <translation>fattoriale frazionario di risoluzione %1</translation>
    </message>
    <message>
        <source>face-centred central composite</source>
        <translation>composito centrale a facce centrate</translation>
    </message>
    <message>
        <source>rotatable central composite</source>
        <translation>composito centrale ruotabile</translation>
    </message>
    <message>
        <source>Latin hypercube</source>
        <translation>Ipercubo latino</translation>
    </message>
    <message>
        <source>Sensitivity of %1</source>
        <translation>Sensitività di %1</translation>
    </message>
    <message>
        <source>Effects on %1 (%2 design)</source>
        <translation>Effetti su %1 (piano: %2)</translation>
    </message>
    <message>
        <source>Analysis of variance of %1</source>
        <translation>Analisi della varianza di %1</translation>
    </message>
    <message>
        <source>Best setting for %1: %2</source>
        <translation>Configurazione migliore per %1: %2</translation>
    </message>
    <message>
        <source>Rounds of the connected models</source>
        <translation>Cicli dei modelli collegati</translation>
    </message>
    <message>
        <source>global</source>
        <translation>parametro</translation>
    </message>
    <message>
        <source>derivative</source>
        <translation>derivata</translation>
    </message>
    <message>
        <source>interval</source>
        <translation>intervallo</translation>
    </message>
    <message>
        <source>elasticity</source>
        <translation>elasticità</translation>
    </message>
    <message>
        <source>term</source>
        <translation>termine</translation>
    </message>
    <message>
        <source>effect</source>
        <translation>effetto</translation>
    </message>
    <message>
        <source>%1 % interval</source>
        <translation>intervallo al %1 %</translation>
    </message>
    <message>
        <source>coefficient</source>
        <translation>coefficiente</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>costante</translation>
    </message>
    <message>
        <source>aliased with %1</source>
        <translation>confuso con %1</translation>
    </message>
    <message>
        <source>source</source>
        <translation>fonte</translation>
    </message>
    <message>
        <source>sum of squares</source>
        <translation>somma dei quadrati</translation>
    </message>
    <message>
        <source>df</source>
        <translation>g.d.l.</translation>
    </message>
    <message>
        <source>model</source>
        <translation>modello</translation>
    </message>
    <message>
        <source>residual</source>
        <translation>residuo</translation>
    </message>
    <message>
        <source>lack of fit</source>
        <translation>mancanza di adattamento</translation>
    </message>
    <message>
        <source>pure error</source>
        <translation>errore puro</translation>
    </message>
    <message>
        <source>total</source>
        <translation>totale</translation>
    </message>
    <message>
        <source>predicted</source>
        <translation>previsto</translation>
    </message>
    <message>
        <source>solved there</source>
        <translation>calcolato lì</translation>
    </message>
    <message>
        <source>round</source>
        <translation>ciclo</translation>
    </message>
    <message>
        <source>change</source>
        <translation>variazione</translation>
    </message>
    <message>
        <source>R^2 %1, adjusted %2, predicted %3; residual deviation %4</source>
        <translation>R² %1, corretto %2, previsto %3; deviazione residua %4</translation>
    </message>
    <message>
        <source>R^2 %1, adjusted %2; residual deviation %3</source>
        <translation>R² %1, corretto %2; deviazione residua %3</translation>
    </message>
    <message>
        <source>Confirmed.</source>
        <translation>Confermata.</translation>
    </message>
    <message>
        <source>NOT CONFIRMED: %1</source>
        <translation>NON CONFERMATA: %1</translation>
    </message>
    <message>
        <source>NOT CONVERGED</source>
        <translation>SENZA CONVERGENZA</translation>
    </message>
    <message>
        <source>NOT CONVERGED: %1</source>
        <translation>SENZA CONVERGENZA: %1</translation>
    </message>
    <message>
        <source>PEPA models</source>
        <translation>Modelli PEPA</translation>
    </message>
    <message>
        <source>JANI models</source>
        <translation>Modelli JANI</translation>
    </message>
    <message>
        <source>Möbius projects</source>
        <translation>Progetti Möbius</translation>
    </message>
    <message>
        <source>GreatSPN projects</source>
        <translation>Progetti GreatSPN</translation>
    </message>
    <message>
        <source>PNML nets</source>
        <translation>Reti PNML</translation>
    </message>
    <message>
        <source>PNML for PIPE</source>
        <translation>PNML per PIPE</translation>
    </message>
    <message>
        <source>,</source>
        <comment>between the thousands of a count</comment>
        <translation>&#xa0;</translation>
    </message>
    <message>
        <source>all rewards</source>
        <translation>tutte le ricompense</translation>
    </message>
    <message>
        <source>solver &apos;%1&apos;</source>
        <translation>risolutore «%1»</translation>
    </message>
    <message>
        <source>study &apos;%1&apos;</source>
        <translation>studio «%1»</translation>
    </message>
    <message>
        <source>connection &apos;%1&apos;</source>
        <translation>modelli collegati «%1»</translation>
    </message>
    <message>
        <source>place</source>
        <translation>posto</translation>
    </message>
    <message>
        <source>shared variable</source>
        <translation>variabile condivisa</translation>
    </message>
    <message>
        <source>part</source>
        <translation>parte</translation>
    </message>
    <message>
        <source>process</source>
        <translation>processo</translation>
    </message>
    <message>
        <source>parameter</source>
        <translation>parametro</translation>
    </message>
    <message>
        <source>action</source>
        <translation>azione</translation>
    </message>
    <message>
        <source>passive rate</source>
        <translation>tasso passivo</translation>
    </message>
    <message>
        <source>population</source>
        <translation>popolazione</translation>
    </message>
</context>
<context>
    <name>ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>Manuale</translation>
    </message>
    <message>
        <source>Page of the manual</source>
        <translation>Pagina del manuale</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Osservazione</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Indietro</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Avanti</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Cerca nel manuale</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pagine</translation>
    </message>
    <message>
        <source>The manual opens nothing on the web. Copy the address to a browser: %1</source>
        <translation>Il manuale non apre nulla sul web. Copia l&apos;indirizzo in un browser: %1</translation>
    </message>
    <message>
        <source>This file is in Sojourn&apos;s source code: %1</source>
        <translation>Questo file si trova nel codice sorgente di Sojourn: %1</translation>
    </message>
    <message>
        <source>No section has all these words. The manual is in English.</source>
        <translation>Nessuna sezione contiene tutte queste parole. Il manuale è in inglese.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuale</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Tutorial</translation>
    </message>
    <message>
        <source>&amp;Coming from Möbius</source>
        <translation>&amp;Passare da Möbius</translation>
    </message>
</context>
<context>
    <name>ModelExport</name>
    <message>
        <source>Export a Model</source>
        <translation>Esporta un modello</translation>
    </message>
    <message>
        <source>Model to export:</source>
        <translation>Modello da esportare:</translation>
    </message>
    <message>
        <source>Nothing was exported</source>
        <translation>Non è stato esportato nulla</translation>
    </message>
    <message>
        <source>The project has no model.</source>
        <translation>Il progetto non ha modelli.</translation>
    </message>
    <message>
        <source>Exporting %1…</source>
        <translation>Esportazione di %1…</translation>
    </message>
    <message>
        <source>Export as %1</source>
        <translation>Esporta come %1</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Esportato %1</translation>
    </message>
    <message>
        <source>%1 cannot be exported as %2</source>
        <translation>Impossibile esportare %1 come %2</translation>
    </message>
</context>
<context>
    <name>Names</name>
    <message>
        <source>“%1” is a keyword of the model language.</source>
        <translation>«%1» è una parola chiave del linguaggio dei modelli.</translation>
    </message>
    <message>
        <source>A name has letters, digits and underscores, and starts with no digit.</source>
        <translation>Un nome è fatto di lettere, cifre e trattini bassi, e non inizia con una cifra.</translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation>Il nome «%1» è già in uso.</translation>
    </message>
    <message>
        <source>“%1” already names a global, a place or a declaration.</source>
        <translation>«%1» è già il nome di un parametro, di un posto o di una dichiarazione.</translation>
    </message>
    <message>
        <source>Code that uses “%1” has a local variable called “%2”.</source>
        <translation>Il codice che usa «%1» ha una variabile locale chiamata «%2».</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>Rinomina %1</translation>
    </message>
</context>
<context>
    <name>NetFixes</name>
    <message>
        <source>Remove the gate</source>
        <translation>Rimuovi la porta</translation>
    </message>
    <message>
        <source>Add the place %1</source>
        <translation>Aggiungi il posto %1</translation>
    </message>
    <message>
        <source>Add the gate %1</source>
        <translation>Aggiungi la porta %1</translation>
    </message>
    <message>
        <source>Remove the arcs to %1</source>
        <translation>Rimuovi gli archi verso %1</translation>
    </message>
    <message>
        <source>Give the last case %1</source>
        <translation>Assegna %1 all&apos;ultimo caso</translation>
    </message>
</context>
<context>
    <name>NoticeRow</name>
    <message>
        <source>Notice</source>
        <translation>Avviso</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Chiudi</translation>
    </message>
</context>
<context>
    <name>PepaEditor</name>
    <message>
        <source>PEPA text</source>
        <translation>Testo PEPA</translation>
    </message>
    <message>
        <source>Define rates and processes, and end with the system equation:

think = 0.1;
Client = (request, think).Waiting;
Waiting = (serve, infty).Client;
Server = (serve, 0.8).Server;
Client[20] &lt;serve&gt; Server[2]</source>
        <translation>Definisci tassi e processi, e termina con l&apos;equazione di sistema:

think = 0.1;
Client = (request, think).Waiting;
Waiting = (serve, infty).Client;
Server = (serve, 0.8).Server;
Client[20] &lt;serve&gt; Server[2]</translation>
    </message>
    <message>
        <source>Add &amp;Default Rewards</source>
        <translation>Aggiungi ricompense &amp;predefinite</translation>
    </message>
    <message>
        <source>Add a reward for each population and throughput, which you can then measure at other times</source>
        <translation>Aggiunge una ricompensa per ogni popolazione e throughput, da misurare poi anche in altri istanti</translation>
    </message>
    <message>
        <source>&amp;Fit the Picture</source>
        <translation>&amp;Adatta l&apos;immagine</translation>
    </message>
    <message>
        <source>&amp;Token Game</source>
        <translation>&amp;Gioco dei gettoni</translation>
    </message>
    <message>
        <source>Add Rewards</source>
        <translation>Aggiungi ricompense</translation>
    </message>
    <message>
        <source>Rewards added: %1</source>
        <translation>Ricompense aggiunte: %1</translation>
    </message>
    <message>
        <source>Nothing was added: the rewards exist, or the model has errors.</source>
        <translation>Non è stato aggiunto nulla: le ricompense esistono già, o il modello contiene errori.</translation>
    </message>
    <message>
        <source>PEPA model</source>
        <translation>Modello PEPA</translation>
    </message>
    <message>
        <source>Syntax</source>
        <translation>Sintassi</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Prefisso</translation>
    </message>
    <message>
        <source>Passive</source>
        <translation>Passiva</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Scelta</translation>
    </message>
    <message>
        <source>Cooperation</source>
        <translation>Cooperazione</translation>
    </message>
    <message>
        <source>Parallel</source>
        <translation>Parallelo</translation>
    </message>
    <message>
        <source>Copies</source>
        <translation>Copie</translation>
    </message>
    <message>
        <source>Hiding</source>
        <translation>Occultamento</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parametro</translation>
    </message>
    <message>
        <source>Guard</source>
        <translation>Guardia</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>Receive</source>
        <translation>Ricezione</translation>
    </message>
    <message>
        <source>With no reward defined, Solve gives every population and throughput. In a reward, count(P) is the number of components in the process P.</source>
        <translation>Senza ricompense definite, «Risolvi» calcola ogni popolazione e throughput. In una ricompensa, count(P) è il numero di componenti nel processo P.</translation>
    </message>
</context>
<context>
    <name>PepaPicture</name>
    <message>
        <source>Sequential components</source>
        <translation>Componenti sequenziali</translation>
    </message>
    <message>
        <source>× %1</source>
        <translation>× %1</translation>
    </message>
    <message>
        <source>Each sequential component is drawn here, once the text has no errors.</source>
        <translation>Ogni componente sequenziale viene disegnato qui, quando il testo è privo di errori.</translation>
    </message>
    <message>
        <source>This is the last picture before the errors in the text.</source>
        <translation>Questa è l&apos;ultima immagine prima degli errori nel testo.</translation>
    </message>
    <message>
        <source>%1 more processes are not drawn.</source>
        <translation>Altri processi non disegnati: %1.</translation>
    </message>
</context>
<context>
    <name>PictureCommand</name>
    <message>
        <source>use &apos;sojourn export&apos; for pictures</source>
        <translation>usa &apos;sojourn export&apos; per le immagini</translation>
    </message>
</context>
<context>
    <name>PlotForm</name>
    <message>
        <source>Label of %1</source>
        <translation>Etichetta di %1</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatico</translation>
    </message>
    <message>
        <source>Range of %1</source>
        <translation>Intervallo di %1</translation>
    </message>
    <message>
        <source>Least %1</source>
        <translation>Minimo di %1</translation>
    </message>
    <message>
        <source>Greatest %1</source>
        <translation>Massimo di %1</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legenda</translation>
    </message>
    <message>
        <source>Where there is room</source>
        <translation>Dove c&apos;è spazio</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>In alto a sinistra</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>In alto a destra</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>In basso a sinistra</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>In basso a destra</translation>
    </message>
    <message>
        <source>Beside the plot</source>
        <translation>Accanto al grafico</translation>
    </message>
    <message>
        <source>No legend</source>
        <translation>Nessuna legenda</translation>
    </message>
    <message>
        <source>The run shown does not have this plot&apos;s results.</source>
        <translation>L&apos;esecuzione mostrata non ha i risultati di questo grafico.</translation>
    </message>
    <message>
        <source>Show the title</source>
        <translation>Mostra il titolo</translation>
    </message>
    <message>
        <source>Show the line under it</source>
        <translation>Mostra il sottotitolo</translation>
    </message>
    <message>
        <source>Size in mm</source>
        <translation>Dimensioni in mm</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Larghezza</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altezza</translation>
    </message>
    <message>
        <source>Kept with the project</source>
        <translation>Salvato con il progetto</translation>
    </message>
    <message>
        <source>Name of the plot</source>
        <translation>Nome del grafico</translation>
    </message>
    <message>
        <source>For drawing it from the command line.</source>
        <translation>Per disegnarlo dalla riga di comando.</translation>
    </message>
    <message>
        <source>Remove the plot</source>
        <translation>Rimuovi il grafico</translation>
    </message>
</context>
<context>
    <name>PlotPane</name>
    <message>
        <source>Plot to show</source>
        <translation>Grafico da mostrare</translation>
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
        <translation>Adatta il grafico</translation>
    </message>
    <message>
        <source>Plot the opposite probability, such as the unavailability</source>
        <translation>Mostra la probabilità complementare, come l&apos;indisponibilità</translation>
    </message>
    <message>
        <source>Rewards</source>
        <translation>Ricompense</translation>
    </message>
    <message>
        <source>Rewards in the plot</source>
        <translation>Ricompense nel grafico</translation>
    </message>
    <message>
        <source>Keep the plot %1</source>
        <translation>Salva il grafico %1</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>Salvato: %1</translation>
    </message>
    <message>
        <source>All of These</source>
        <translation>Tutte</translation>
    </message>
</context>
<context>
    <name>Plots</name>
    <message>
        <source>Plot</source>
        <translation>Grafico</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>sconosciuto</translation>
    </message>
    <message>
        <source>not converged</source>
        <translation>senza convergenza</translation>
    </message>
    <message>
        <source>no result</source>
        <translation>nessun risultato</translation>
    </message>
</context>
<context>
    <name>QMenu</name>
    <message>
        <source>a member has an error in its own model</source>
        <translation>un membro ha un errore nel proprio modello</translation>
    </message>
    <message>
        <source>It shows no variables</source>
        <translation>Non mostra variabili</translation>
    </message>
    <message>
        <source>plain place</source>
        <translation>posto semplice</translation>
    </message>
</context>
<context>
    <name>QuickReward</name>
    <message>
        <source>The mean marking of %1, added over all instances</source>
        <translation>La marcatura media di %1, sommata su tutte le istanze</translation>
    </message>
    <message>
        <source>The mean marking of %1</source>
        <translation>La marcatura media di %1</translation>
    </message>
    <message>
        <source>The probability that %1 is marked in some instance</source>
        <translation>La probabilità che %1 sia marcato in almeno un&apos;istanza</translation>
    </message>
    <message>
        <source>The probability that %1 is marked</source>
        <translation>La probabilità che %1 sia marcato</translation>
    </message>
    <message>
        <source>Completions of %1 per unit of time</source>
        <translation>Completamenti di %1 per unità di tempo</translation>
    </message>
    <message>
        <source>The time until %1 is first empty in all instances</source>
        <translation>Il tempo finché %1 è vuoto per la prima volta in tutte le istanze</translation>
    </message>
    <message>
        <source>The time until %1 is first empty</source>
        <translation>Il tempo finché %1 è vuoto per la prima volta</translation>
    </message>
    <message>
        <source>The time until %1 is first marked in some instance</source>
        <translation>Il tempo finché %1 è marcato per la prima volta in qualche istanza</translation>
    </message>
    <message>
        <source>The time until %1 is first marked</source>
        <translation>Il tempo finché %1 è marcato per la prima volta</translation>
    </message>
    <message>
        <source>The probability that %1 is empty in all instances</source>
        <translation>La probabilità che %1 sia vuoto in tutte le istanze</translation>
    </message>
    <message>
        <source>The probability that %1 is empty</source>
        <translation>La probabilità che %1 sia vuoto</translation>
    </message>
</context>
<context>
    <name>Readout</name>
    <message>
        <source>not converged</source>
        <translation>senza convergenza</translation>
    </message>
    <message>
        <source>Mean marking</source>
        <translation>Marcatura media</translation>
    </message>
    <message>
        <source>Probability of being marked</source>
        <translation>Probabilità di essere marcato</translation>
    </message>
    <message>
        <source>Throughput</source>
        <translation>Throughput</translation>
    </message>
</context>
<context>
    <name>ResultRows</name>
    <message>
        <source>Label</source>
        <translation>Etichetta</translation>
    </message>
    <message>
        <source>Reward</source>
        <translation>Ricompensa</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quando</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Statistica</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valore</translation>
    </message>
    <message>
        <source>%1 % interval</source>
        <translation>Intervallo al %1 %</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Errore</translation>
    </message>
    <message>
        <source>%1 or error</source>
        <translation>%1 o errore</translation>
    </message>
    <message>
        <source>Difference from %1</source>
        <translation>Differenza da %1</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unità</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>The other run has no such result</source>
        <translation>L&apos;altra esecuzione non ha questo risultato</translation>
    </message>
    <message>
        <source>Not converged</source>
        <translation>Senza convergenza</translation>
    </message>
    <message>
        <source>The errors alone could explain this difference</source>
        <translation>Gli errori da soli potrebbero spiegare questa differenza</translation>
    </message>
    <message>
        <source>Not converged: %1</source>
        <translation>Senza convergenza: %1</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fallito</translation>
    </message>
</context>
<context>
    <name>ResultsBar</name>
    <message>
        <source>Stop</source>
        <translation>Ferma</translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation>A regime</translation>
    </message>
    <message>
        <source>Over time, until</source>
        <translation>Nel tempo, fino a</translation>
    </message>
    <message>
        <source>Time of the results</source>
        <translation>Tempo dei risultati</translation>
    </message>
    <message>
        <source>Last time</source>
        <translation>Ultimo istante</translation>
    </message>
    <message>
        <source>Time shown</source>
        <translation>Istante mostrato</translation>
    </message>
    <message>
        <source>State of the results</source>
        <translation>Stato dei risultati</translation>
    </message>
    <message>
        <source>Stop solving the diagram</source>
        <translation>Interrompi la soluzione del diagramma</translation>
    </message>
    <message>
        <source>Places: mean tokens · chance of being marked. Activities: completions per unit of time.</source>
        <translation>Posti: gettoni medi · probabilità di essere marcato. Attività: completamenti per unità di tempo.</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Soluzione in corso…</translation>
    </message>
    <message>
        <source>Give a time above 0, as a number or an expression of globals.</source>
        <translation>Indica un tempo maggiore di 0, come numero o come espressione di parametri.</translation>
    </message>
    <message>
        <source>No results: %1</source>
        <translation>Nessun risultato: %1</translation>
    </message>
    <message>
        <source>There is no place or activity to measure.</source>
        <translation>Non c&apos;è alcun posto o attività da misurare.</translation>
    </message>
    <message>
        <source>Means over this model&apos;s instances in %1.</source>
        <translation>Medie sulle istanze di questo modello in %1.</translation>
    </message>
    <message>
        <source>A ? marks what has not converged; point at it to see why.</source>
        <translation>Un ? segna ciò che non è giunto a convergenza; puntalo per vederne il motivo.</translation>
    </message>
    <message>
        <source>Solved by %1</source>
        <translation>Risolto – %1</translation>
    </message>
</context>
<context>
    <name>ResultsView</name>
    <message>
        <source>Comma-separated values</source>
        <translation>Valori separati da virgole</translation>
    </message>
    <message>
        <source>Results as &amp;CSV…</source>
        <translation>Risultati in &amp;CSV…</translation>
    </message>
    <message>
        <source>Results as &amp;Wide CSV…</source>
        <translation>Risultati in CSV &amp;largo…</translation>
    </message>
    <message>
        <source>&amp;Analysis as CSV…</source>
        <translation>&amp;Analisi in CSV…</translation>
    </message>
    <message>
        <source>Plot as P&amp;NG…</source>
        <translation>Grafico in P&amp;NG…</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Immagine PNG</translation>
    </message>
    <message>
        <source>Plot as &amp;PDF…</source>
        <translation>Grafico in &amp;PDF…</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>Plot as &amp;SVG…</source>
        <translation>Grafico in &amp;SVG…</translation>
    </message>
    <message>
        <source>SVG picture</source>
        <translation>Immagine SVG</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Esporta</translation>
    </message>
    <message>
        <source>Nothing has been solved yet.
Add a reward to say what to measure, then press Solve.</source>
        <translation>Non è stato ancora risolto nulla.
Aggiungi una ricompensa per dire che cosa misurare, poi premi «Risolvi».</translation>
    </message>
    <message>
        <source>Click a line under Problems to go to its cause.</source>
        <translation>Fai clic su una riga in «Problemi» per andare alla causa.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Riprendi</translation>
    </message>
    <message>
        <source>Go on from where the run stopped</source>
        <translation>Continua da dove l&apos;esecuzione si è fermata</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Modifica</translation>
    </message>
    <message>
        <source>Edit the plot</source>
        <translation>Modifica il grafico</translation>
    </message>
    <message>
        <source>Set the title, axes and legend, and keep the plot with the project</source>
        <translation>Imposta titolo, assi e legenda, e salva il grafico con il progetto</translation>
    </message>
</context>
<context>
    <name>RunBar</name>
    <message>
        <source>a condition</source>
        <translation>una condizione</translation>
    </message>
    <message>
        <source>a time</source>
        <translation>un istante</translation>
    </message>
    <message>
        <source>an activity</source>
        <translation>un&apos;attività</translation>
    </message>
    <message>
        <source>a breakpoint</source>
        <translation>un punto di arresto</translation>
    </message>
    <message>
        <source>Condition to run until</source>
        <translation>Condizione fino a cui eseguire</translation>
    </message>
    <message>
        <source>Time to run until</source>
        <translation>Istante fino a cui eseguire</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>ad esempio %1</translation>
    </message>
    <message>
        <source>Problem with the run</source>
        <translation>Problema dell&apos;esecuzione</translation>
    </message>
    <message>
        <source>Run or stop the game</source>
        <translation>Esegui o ferma il gioco</translation>
    </message>
    <message>
        <source>Run as fast as possible, or stop (F8)</source>
        <translation>Esegui il più velocemente possibile, o ferma (F8)</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Avvia</translation>
    </message>
    <message>
        <source>Go</source>
        <translation>Vai</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Ferma</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation>Ricomincia</translation>
    </message>
    <message>
        <source>Step Back</source>
        <translation>Passo indietro</translation>
    </message>
    <message>
        <source>Next Event</source>
        <translation>Evento successivo</translation>
    </message>
    <message>
        <source>Speed of play</source>
        <translation>Velocità di esecuzione</translation>
    </message>
    <message>
        <source>Speed: %1 events a second</source>
        <translation>Eventi al secondo: %1</translation>
    </message>
    <message>
        <source>Type the time to run until.</source>
        <translation>Scrivi l&apos;istante fino a cui eseguire.</translation>
    </message>
    <message>
        <source>A time must be 0 or more.</source>
        <translation>Un istante deve essere 0 o più.</translation>
    </message>
    <message>
        <source>Run until</source>
        <translation>Esegui fino a</translation>
    </message>
    <message>
        <source>Activity to run until</source>
        <translation>Attività fino a cui eseguire</translation>
    </message>
</context>
<context>
    <name>RunChanges</name>
    <message>
        <source>%1: changed</source>
        <translation>%1: modificato</translation>
    </message>
    <message>
        <source>%1: added</source>
        <translation>%1: aggiunto</translation>
    </message>
    <message>
        <source>%1: removed</source>
        <translation>%1: rimosso</translation>
    </message>
    <message>
        <source>%1: in another order</source>
        <translation>%1: in un altro ordine</translation>
    </message>
    <message>
        <source>the project or a study&apos;s table changed, in ways that these runs may not have recorded</source>
        <translation>il progetto o la tabella di uno studio è cambiato, in modi che queste esecuzioni potrebbero non aver registrato</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>e ancora %1</translation>
    </message>
    <message>
        <source>From %1 to this run: %2</source>
        <translation>Da %1 a questa esecuzione: %2</translation>
    </message>
    <message>
        <source>the same project and settings</source>
        <translation>lo stesso progetto e le stesse impostazioni</translation>
    </message>
</context>
<context>
    <name>RunChoosers</name>
    <message>
        <source>Study to solve</source>
        <translation>Studio da risolvere</translation>
    </message>
    <message>
        <source>Solver to use</source>
        <translation>Risolutore da usare</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatico</translation>
    </message>
    <message>
        <source>No study</source>
        <translation>Nessuno studio</translation>
    </message>
</context>
<context>
    <name>SanNotation</name>
    <message>
        <source>Multiplicity:</source>
        <translation>Molteplicità:</translation>
    </message>
    <message>
        <source>Type:</source>
        <translation>Tipo:</translation>
    </message>
    <message>
        <source>Initially:</source>
        <translation>All&apos;inizio:</translation>
    </message>
    <message>
        <source>Predicate:</source>
        <translation>Predicato:</translation>
    </message>
    <message>
        <source>Function:</source>
        <translation>Funzione:</translation>
    </message>
    <message>
        <source>Delay:</source>
        <translation>Ritardo:</translation>
    </message>
    <message>
        <source>Rank:</source>
        <translation>Rango:</translation>
    </message>
    <message>
        <source>Weight:</source>
        <translation>Peso:</translation>
    </message>
    <message>
        <source>Policy:</source>
        <translation>Politica:</translation>
    </message>
    <message>
        <source>Case %1, with probability %2</source>
        <translation>Caso %1, con probabilità %2</translation>
    </message>
    <message>
        <source>Only places, activities and gates can be connected.</source>
        <translation>Si possono collegare solo posti, attività e porte.</translation>
    </message>
    <message>
        <source>An inhibitor arc runs from a place to an activity.</source>
        <translation>Un arco inibitore va da un posto a un&apos;attività.</translation>
    </message>
    <message>
        <source>Two places cannot be connected. Tokens move through an activity between them.</source>
        <translation>Due posti non si possono collegare. I gettoni passano attraverso un&apos;attività posta tra i due.</translation>
    </message>
    <message>
        <source>Two activities cannot be connected. Put a place between them.</source>
        <translation>Due attività non si possono collegare. Metti un posto tra le due.</translation>
    </message>
    <message>
        <source>An input gate comes before its activity. Drag from the gate to the activity.</source>
        <translation>Una porta di ingresso precede la sua attività. Trascina dalla porta all&apos;attività.</translation>
    </message>
    <message>
        <source>This activity has several cases. Drag from the small circle of one of them.</source>
        <translation>Questa attività ha più casi. Trascina dal cerchietto di uno di essi.</translation>
    </message>
    <message>
        <source>Two gates cannot be connected. A gate stands between places and an activity.</source>
        <translation>Due porte non si possono collegare. Una porta sta tra i posti e un&apos;attività.</translation>
    </message>
    <message>
        <source>An output gate comes after its activity. Drag from the activity to the gate.</source>
        <translation>Una porta di uscita segue la sua attività. Trascina dall&apos;attività alla porta.</translation>
    </message>
    <message>
        <source>These two are already connected.</source>
        <translation>Questi due sono già collegati.</translation>
    </message>
    <message>
        <source>An extended place has no tokens for an arc to move. Connect it through a gate.</source>
        <translation>Un posto esteso non ha gettoni che un arco possa spostare. Collegalo tramite una porta.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Posto</translation>
    </message>
    <message>
        <source>A place holds a number of tokens.</source>
        <translation>Un posto contiene un certo numero di gettoni.</translation>
    </message>
    <message>
        <source>Extended Place</source>
        <translation>Posto esteso</translation>
    </message>
    <message>
        <source>An extended place holds a number, an array or a struct.</source>
        <translation>Un posto esteso contiene un numero, un array o una struttura.</translation>
    </message>
    <message>
        <source>Timed Activity</source>
        <translation>Attività temporizzata</translation>
    </message>
    <message>
        <source>A timed activity completes after a delay.</source>
        <translation>Un&apos;attività temporizzata si completa dopo un ritardo.</translation>
    </message>
    <message>
        <source>Instantaneous Activity</source>
        <translation>Attività istantanea</translation>
    </message>
    <message>
        <source>An instantaneous activity completes at once.</source>
        <translation>Un&apos;attività istantanea si completa subito.</translation>
    </message>
    <message>
        <source>Input Gate</source>
        <translation>Porta di ingresso</translation>
    </message>
    <message>
        <source>An input gate&apos;s predicate enables an activity.</source>
        <translation>Il predicato di una porta di ingresso abilita un&apos;attività.</translation>
    </message>
    <message>
        <source>Output Gate</source>
        <translation>Porta di uscita</translation>
    </message>
    <message>
        <source>An output gate&apos;s code runs when an activity completes.</source>
        <translation>Il codice di una porta di uscita viene eseguito quando un&apos;attività si completa.</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Arco</translation>
    </message>
    <message>
        <source>Drag from one item to another, or click the first, each bend and the second.</source>
        <translation>Trascina da un elemento a un altro, o fai clic sul primo, su ogni piega e sul secondo.</translation>
    </message>
    <message>
        <source>Inhibitor Arc</source>
        <translation>Arco inibitore</translation>
    </message>
    <message>
        <source>Drag from a place to the activity that its tokens hold back.</source>
        <translation>Trascina da un posto all&apos;attività che i suoi gettoni inibiscono.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>A note explains the model to its readers.</source>
        <translation>Una nota spiega il modello a chi lo legge.</translation>
    </message>
    <message>
        <source>Type a number or an expression.</source>
        <translation>Scrivi un numero o un&apos;espressione.</translation>
    </message>
    <message>
        <source>Set Probability</source>
        <translation>Imposta probabilità</translation>
    </message>
    <message>
        <source>Set Multiplicity</source>
        <translation>Imposta molteplicità</translation>
    </message>
    <message>
        <source>not defined</source>
        <translation>non definito</translation>
    </message>
    <message>
        <source>Shared in: %1</source>
        <translation>Condiviso in: %1</translation>
    </message>
    <message>
        <source>Click to add, then type its name and Enter. %1</source>
        <translation>Fai clic, poi scrivi il nome e premi Invio. %1</translation>
    </message>
    <message>
        <source>Draw your model here
Press P and click to add a place, or T for a timed activity.
Point at an item and drag a blue handle to another to connect them.
Then right-click a place or an activity to measure it.
Or begin with a starter: a standby pair, a repair crew, a queue and more.</source>
        <translation>Disegna qui il tuo modello
Premi P e fai clic per un posto, o T per un&apos;attività temporizzata.
Punta un elemento e trascina una maniglia blu su un altro per collegarli.
Poi fai clic destro su un posto o un&apos;attività per misurarli.
Oppure parti da uno schema: una coppia con riserva, una squadra di riparazione, una coda e altro.</translation>
    </message>
</context>
<context>
    <name>Scope</name>
    <message>
        <source>field of %1</source>
        <translation>campo di %1</translation>
    </message>
    <message>
        <source>global, %1</source>
        <translation>parametro, %1</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>costante</translation>
    </message>
    <message>
        <source>type</source>
        <translation>tipo</translation>
    </message>
    <message>
        <source>function</source>
        <translation>funzione</translation>
    </message>
    <message>
        <source>keyword</source>
        <translation>parola chiave</translation>
    </message>
    <message>
        <source>the value</source>
        <translation>il valore</translation>
    </message>
    <message>
        <source>an element</source>
        <translation>un elemento</translation>
    </message>
    <message>
        <source>model</source>
        <translation>modello</translation>
    </message>
    <message>
        <source>model, expression</source>
        <translation>modello, espressione</translation>
    </message>
</context>
<context>
    <name>Sharing</name>
    <message>
        <source>not defined</source>
        <translation>non definito</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no variable &apos;%2&apos;</source>
        <translation>«%1» non ha una variabile «%2»</translation>
    </message>
    <message>
        <source>the replica&apos;s number</source>
        <translation>il numero della replica</translation>
    </message>
    <message>
        <source>shared in pieces</source>
        <translation>condivisa a pezzi</translation>
    </message>
    <message>
        <source>computed: %1</source>
        <translation>calcolata: %1</translation>
    </message>
</context>
<context>
    <name>Spoken</name>
    <message>
        <source>Line</source>
        <translation>Linea</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 da %2 a %3</translation>
    </message>
    <message>
        <source>%1, case %2</source>
        <translation>%1, caso %2</translation>
    </message>
    <message>
        <source>Can fire</source>
        <translation>Può scattare</translation>
    </message>
</context>
<context>
    <name>Starters</name>
    <message>
        <source>k out of n</source>
        <translation>k su n</translation>
    </message>
    <message>
        <source>Standby with Switch-Over</source>
        <translation>Riserva con commutazione</translation>
    </message>
    <message>
        <source>Repair Crew</source>
        <translation>Squadra di riparazione</translation>
    </message>
    <message>
        <source>Proof-Tested Channel</source>
        <translation>Canale con prova periodica</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Coda</translation>
    </message>
</context>
<context>
    <name>StateSpaceView</name>
    <message>
        <source>Chain as &amp;Matrix Market…</source>
        <translation>Catena in &amp;Matrix Market…</translation>
    </message>
    <message>
        <source>Matrix Market</source>
        <translation>Matrix Market</translation>
    </message>
    <message>
        <source>Chain as &amp;Graphviz…</source>
        <translation>Catena in &amp;Graphviz…</translation>
    </message>
    <message>
        <source>Graphviz graph</source>
        <translation>Grafo Graphviz</translation>
    </message>
    <message>
        <source>Graph as &amp;SVG…</source>
        <translation>Grafo in &amp;SVG…</translation>
    </message>
    <message>
        <source>Graph as &amp;PDF…</source>
        <translation>Grafo in &amp;PDF…</translation>
    </message>
    <message>
        <source>Most states</source>
        <translation>Stati massimi</translation>
    </message>
    <message>
        <source>Stop generating</source>
        <translation>Ferma la generazione</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modello</translation>
    </message>
    <message>
        <source>The chain is too large to draw.
Export writes it to a file.</source>
        <translation>La catena è troppo grande da disegnare.
«Esporta» la scrive in un file.</translation>
    </message>
    <message>
        <source>The project has no model yet</source>
        <translation>Il progetto non ha ancora un modello</translation>
    </message>
    <message>
        <source>Generating: %1 states</source>
        <translation>Stati generati: %1</translation>
    </message>
    <message>
        <source>Generating…</source>
        <translation>Generazione…</translation>
    </message>
    <message>
        <source>The states could not be generated</source>
        <translation>Non è stato possibile generare gli stati</translation>
    </message>
    <message>
        <source>Stopped before all states were found</source>
        <translation>Fermata prima di trovare tutti gli stati</translation>
    </message>
    <message>
        <source>%1 states and %2 transitions, after lumping</source>
        <translation>Stati: %1, transizioni: %2 (dopo l&apos;aggregazione)</translation>
    </message>
    <message>
        <source>%1 states and %2 transitions</source>
        <translation>Stati: %1, transizioni: %2</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Esporta</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>Scrittura di %1…</translation>
    </message>
    <message>
        <source>Model to explore</source>
        <translation>Modello da esplorare</translation>
    </message>
    <message>
        <source>Lump symmetric states</source>
        <translation>Aggrega gli stati simmetrici</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Genera</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Ferma</translation>
    </message>
    <message>
        <source>Debug</source>
        <translation>Debug</translation>
    </message>
</context>
<context>
    <name>Status</name>
    <message>
        <source>about %1 s left</source>
        <translation>ancora circa %1 s</translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation>ancora circa %1 min</translation>
    </message>
    <message>
        <source>about %1 h left</source>
        <translation>ancora circa %1 h</translation>
    </message>
    <message>
        <source>days left</source>
        <translation>ancora giorni</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Avvio…</translation>
    </message>
    <message>
        <source>Simulating: %1 events</source>
        <translation>Eventi simulati: %1</translation>
    </message>
    <message>
        <source>Generating: %1 states</source>
        <translation>Stati generati: %1</translation>
    </message>
    <message>
        <source>Solving: %1 iterations</source>
        <translation>Soluzione in corso, iterazioni: %1</translation>
    </message>
    <message>
        <source>Solved by %1</source>
        <translation>Risolto – %1</translation>
    </message>
    <message>
        <source>Stopped with %1 of %2 results not converged (%3)</source>
        <translation>Fermato; risultati senza convergenza: %1 su %2 (%3)</translation>
    </message>
    <message>
        <source>%1 of %2 results did not converge (%3)</source>
        <translation>Risultati senza convergenza: %1 su %2 (%3)</translation>
    </message>
    <message>
        <source>The table has more notes.</source>
        <translation>La tabella contiene altre note.</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Arresto…</translation>
    </message>
    <message>
        <source>The project could not be solved</source>
        <translation>Non è stato possibile risolvere il progetto</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Avvertimento: %1</translation>
    </message>
    <message>
        <source>%1 more are listed under Problems.</source>
        <translation>Altri in «Problemi»: %1.</translation>
    </message>
    <message>
        <source>%1, residual %2</source>
        <translation>%1, residuo %2</translation>
    </message>
    <message>
        <source>Solved %1 of %2 experiments</source>
        <translation>Esperimenti risolti: %1 su %2</translation>
    </message>
    <message>
        <source>The experiment failed</source>
        <translation>L&apos;esperimento è fallito</translation>
    </message>
    <message>
        <source>Stopped with %1 of %2 experiments solved</source>
        <translation>Fermato; esperimenti risolti: %1 su %2</translation>
    </message>
    <message>
        <source>Solved %1 experiments</source>
        <translation>Esperimenti risolti: %1</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source> and </source>
        <translation> e </translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>falliti: %1</translation>
    </message>
    <message>
        <source>results not converged: %1</source>
        <translation>risultati senza convergenza: %1</translation>
    </message>
    <message>
        <source>Stopped before there was a result</source>
        <translation>Fermato prima di avere un risultato</translation>
    </message>
    <message>
        <source>; then stopped</source>
        <translation>; poi fermato</translation>
    </message>
    <message>
        <source>; derivatives not converged: %1</source>
        <translation>; derivate senza convergenza: %1</translation>
    </message>
    <message>
        <source>Best setting: %1, where %2 is %3.</source>
        <translation>Configurazione migliore: %1, dove %2 vale %3.</translation>
    </message>
    <message>
        <source>Solving there confirmed the fit.</source>
        <translation>La soluzione in quel punto ha confermato la stima.</translation>
    </message>
    <message>
        <source>Not confirmed: %1</source>
        <translation>Non confermata: %1</translation>
    </message>
    <message>
        <source>Experiment %1. %2</source>
        <translation>Esperimento %1. %2</translation>
    </message>
    <message>
        <source>%1 (experiment %2)</source>
        <translation>%1 (esperimento %2)</translation>
    </message>
    <message>
        <source>These results are from Sojourn %1, and this is %2. Solve again to be sure.</source>
        <translation>Questi risultati sono di Sojourn %1, e questa è la versione %2. Risolvi di nuovo per sicurezza.</translation>
    </message>
    <message>
        <source>%1 (up to %2)</source>
        <translation>%1 (sale fino a %2)</translation>
    </message>
    <message>
        <source>%1 (down to %2)</source>
        <translation>%1 (scende fino a %2)</translation>
    </message>
    <message>
        <source>Still growing: %1</source>
        <translation>Ancora in crescita: %1</translation>
    </message>
</context>
<context>
    <name>StatusHeader</name>
    <message>
        <source>Out of date</source>
        <translation>Obsoleta</translation>
    </message>
    <message>
        <source>The project has changed since</source>
        <translation>Il progetto è cambiato da allora</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Esporta</translation>
    </message>
    <message>
        <source>State of the run</source>
        <translation>Stato dell&apos;esecuzione</translation>
    </message>
    <message>
        <source>Messages of the run</source>
        <translation>Messaggi dell&apos;esecuzione</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Scritto %1</translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation>%1 non è stato scritto: %2</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Dettagli</translation>
    </message>
    <message>
        <source>Details of the run</source>
        <translation>Dettagli dell&apos;esecuzione</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>Scrittura di %1…</translation>
    </message>
</context>
<context>
    <name>StudyPreview</name>
    <message>
        <source>Switch Experiments On</source>
        <translation>Attiva esperimenti</translation>
    </message>
    <message>
        <source>Switch Experiments Off</source>
        <translation>Disattiva esperimenti</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>Esperimento</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etichetta</translation>
    </message>
    <message>
        <source>Size of the study</source>
        <translation>Dimensione dello studio</translation>
    </message>
    <message>
        <source>Problems of the study</source>
        <translation>Problemi dello studio</translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation>Esperimenti</translation>
    </message>
    <message>
        <source>The selected experiments, or all if none is selected</source>
        <translation>Gli esperimenti selezionati, o tutti se non ne è selezionato nessuno</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>Attiva</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Disattiva</translation>
    </message>
    <message>
        <source>1 experiment</source>
        <translation>1 esperimento</translation>
    </message>
    <message>
        <source>%1 experiments</source>
        <translation>%1 esperimenti</translation>
    </message>
    <message>
        <source>%1, %2 switched off</source>
        <translation>%1, disattivati: %2</translation>
    </message>
    <message>
        <source>No experiments yet</source>
        <translation>Ancora nessun esperimento</translation>
    </message>
</context>
<context>
    <name>TablePane</name>
    <message>
        <source>Table to show</source>
        <translation>Tabella da mostrare</translation>
    </message>
    <message>
        <source>Table of results</source>
        <translation>Tabella dei risultati</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Risultati</translation>
    </message>
    <message>
        <source>Only what is plotted</source>
        <translation>Solo ciò che è nel grafico</translation>
    </message>
    <message>
        <source>What differs</source>
        <translation>Differenze</translation>
    </message>
</context>
<context>
    <name>TimelineView</name>
    <message>
        <source>Timeline</source>
        <translation>Linea del tempo</translation>
    </message>
    <message>
        <source>Space the events evenly, whatever their times</source>
        <translation>Distanzia gli eventi in modo uniforme, qualunque sia il loro istante</translation>
    </message>
    <message>
        <source>Show More Events</source>
        <translation>Mostra più eventi</translation>
    </message>
    <message>
        <source>Show Fewer Events</source>
        <translation>Mostra meno eventi</translation>
    </message>
    <message>
        <source>By event</source>
        <translation>Per evento</translation>
    </message>
</context>
<context>
    <name>TokenGamePanel</name>
    <message>
        <source>Can fire</source>
        <translation>Può scattare</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quando</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variabile</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valore</translation>
    </message>
    <message>
        <source>Marking</source>
        <translation>Stato</translation>
    </message>
    <message>
        <source>Time %1, event %2</source>
        <translation>Tempo %1, evento %2</translation>
    </message>
    <message>
        <source>by chance</source>
        <translation>a caso</translation>
    </message>
    <message>
        <source>at once</source>
        <translation>subito</translation>
    </message>
    <message>
        <source>case %1</source>
        <translation>caso %1</translation>
    </message>
    <message>
        <source>p = %1</source>
        <translation>p = %1</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Attività</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Orologio</translation>
    </message>
    <message>
        <source>Clocks</source>
        <translation>Orologi</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>not chosen</source>
        <translation>non scelta</translation>
    </message>
    <message>
        <source>group</source>
        <translation>gruppo</translation>
    </message>
    <message>
        <source>due at %1</source>
        <translation>scade a %1</translation>
    </message>
    <message>
        <source>never due</source>
        <translation>non scade mai</translation>
    </message>
    <message>
        <source>delay</source>
        <translation>ritardo</translation>
    </message>
    <message>
        <source>since</source>
        <translation>da</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>fermo</translation>
    </message>
    <message>
        <source>no memory</source>
        <translation>senza memoria</translation>
    </message>
    <message>
        <source>effort</source>
        <translation>lavoro</translation>
    </message>
    <message>
        <source>needs over</source>
        <translation>richiede più di</translation>
    </message>
    <message>
        <source>Instance shown</source>
        <translation>Istanza mostrata</translation>
    </message>
    <message>
        <source>Time and event</source>
        <translation>Tempo ed evento</translation>
    </message>
    <message>
        <source>Position among the events</source>
        <translation>Posizione tra gli eventi</translation>
    </message>
    <message>
        <source>Go back and forth among the events</source>
        <translation>Vai avanti e indietro tra gli eventi</translation>
    </message>
    <message>
        <source>The instance that this tab shows</source>
        <translation>L&apos;istanza mostrata in questa scheda</translation>
    </message>
    <message>
        <source>Show the Whole Model</source>
        <translation>Mostra l&apos;intero modello</translation>
    </message>
    <message>
        <source>Values of the game</source>
        <translation>Valori del gioco</translation>
    </message>
    <message>
        <source>Watches</source>
        <translation>Espressioni</translation>
    </message>
    <message>
        <source>Time %1, event %2 of %3</source>
        <translation>Tempo %1, evento %2 di %3</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Apri %1</translation>
    </message>
    <message>
        <source>%1 (shared)</source>
        <translation>%1 (condiviso)</translation>
    </message>
</context>
<context>
    <name>WatchPane</name>
    <message>
        <source>Add an expression to watch</source>
        <translation>Osserva un&apos;espressione</translation>
    </message>
    <message>
        <source>Reward %1</source>
        <translation>Ricompensa %1</translation>
    </message>
    <message>
        <source>now</source>
        <translation>ora</translation>
    </message>
    <message>
        <source>vanishing</source>
        <translation>evanescente</translation>
    </message>
    <message>
        <source>earned</source>
        <translation>accumulato</translation>
    </message>
    <message>
        <source>earned since %1</source>
        <translation>accumulato da %1</translation>
    </message>
    <message>
        <source>time average</source>
        <translation>media nel tempo</translation>
    </message>
    <message>
        <source>first time</source>
        <translation>primo passaggio</translation>
    </message>
    <message>
        <source>not yet</source>
        <translation>non ancora</translation>
    </message>
    <message>
        <source>never</source>
        <translation>mai</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Espressione</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valore</translation>
    </message>
</context>
<context>
    <name>Why</name>
    <message>
        <source>%1, as %2</source>
        <translation>%1, poiché %2</translation>
    </message>
    <message>
        <source>true</source>
        <translation>vero</translation>
    </message>
    <message>
        <source>false</source>
        <translation>falso</translation>
    </message>
    <message>
        <source>the predicate of %1 is %2</source>
        <translation>il predicato di %1 è %2</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 è %2</translation>
    </message>
    <message>
        <source>%1 holds %2, and the arc needs %3</source>
        <translation>%1 contiene %2, e l&apos;arco richiede %3</translation>
    </message>
    <message>
        <source>%1 holds %2, and the inhibitor arc needs fewer than %3</source>
        <translation>%1 contiene %2, e l&apos;arco inibitore richiede meno di %3</translation>
    </message>
    <message>
        <source>a component offers %1</source>
        <translation>un componente offre %1</translation>
    </message>
    <message>
        <source>no component offers %1</source>
        <translation>nessun componente offre %1</translation>
    </message>
    <message>
        <source>the rate of %1 is 0</source>
        <translation>il tasso di %1 è 0</translation>
    </message>
    <message>
        <source>the partners send the same value</source>
        <translation>i partner inviano lo stesso valore</translation>
    </message>
    <message>
        <source>the partners send different values</source>
        <translation>i partner inviano valori diversi</translation>
    </message>
    <message>
        <source>%1 cannot be evaluated here: %2</source>
        <translation>%1 non si può valutare qui: %2</translation>
    </message>
    <message>
        <source>Not enabled</source>
        <translation>Non abilitata</translation>
    </message>
    <message>
        <source>Waits for %1: %2</source>
        <translation>Attende %1: %2</translation>
    </message>
    <message>
        <source>Not enabled: %1</source>
        <translation>Non abilitata: %1</translation>
    </message>
    <message>
        <source>Enabled, and due at %1</source>
        <translation>Abilitata, scade a %1</translation>
    </message>
    <message>
        <source>Can fire</source>
        <translation>Può scattare</translation>
    </message>
    <message>
        <source>Enabled, but its group %1 has chosen another</source>
        <translation>Abilitata, ma il suo gruppo %1 ne ha scelta un&apos;altra</translation>
    </message>
    <message>
        <source>Enabled, but an instantaneous activity goes first: %1</source>
        <translation>Abilitata, ma un&apos;attività istantanea ha la precedenza: %1</translation>
    </message>
    <message>
        <source>Enabled with rank %1, but outranked by %2 with rank %3</source>
        <translation>Abilitata con rango %1, ma preceduta da %2 con rango %3</translation>
    </message>
    <message>
        <source>Enabled, but its weight is 0 against %1</source>
        <translation>Abilitata, ma il suo peso rispetto a %1 è 0</translation>
    </message>
    <message>
        <source>Enabled, but its rate is 0</source>
        <translation>Abilitata, ma il suo tasso è 0</translation>
    </message>
    <message>
        <source>Enabled, but its delay never ends</source>
        <translation>Abilitata, ma il suo ritardo non finisce mai</translation>
    </message>
    <message>
        <source>Code that decides this fails in this marking</source>
        <translation>Il codice che lo decide fallisce in questa marcatura</translation>
    </message>
    <message>
        <source>Partner %1</source>
        <translation>Partner %1</translation>
    </message>
    <message>
        <source>Alternative %1</source>
        <translation>Alternativa %1</translation>
    </message>
    <message>
        <source>Gate %1</source>
        <translation>Porta %1</translation>
    </message>
    <message>
        <source>other instances of this model</source>
        <translation>altre istanze di questo modello</translation>
    </message>
    <message>
        <source>%1 is shared with %2</source>
        <translation>%1 è condiviso con %2</translation>
    </message>
    <message>
        <source>%1 is not shared: each instance has its own</source>
        <translation>%1 non è condiviso: ogni istanza ha il proprio</translation>
    </message>
    <message>
        <source>%1 is not shared</source>
        <translation>%1 non è condiviso</translation>
    </message>
</context>
<context>
    <name>WhyPane</name>
    <message>
        <source>Reasons</source>
        <translation>Motivi</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>e ancora %1</translation>
    </message>
    <message>
        <source>Select an item, or open an instance, to see fewer.</source>
        <translation>Seleziona un elemento o apri un&apos;istanza per vederne meno.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nulla</translation>
    </message>
    <message>
        <source>Firing it fails: %1</source>
        <translation>Lo scatto fallisce: %1</translation>
    </message>
    <message>
        <source>Firing it changes %1</source>
        <translation>Lo scatto modifica %1</translation>
    </message>
    <message>
        <source>Case %1 changes %2</source>
        <translation>Il caso %1 modifica %2</translation>
    </message>
    <message>
        <source>%1 is computed by a model further out</source>
        <translation>%1 è calcolato da un modello più esterno</translation>
    </message>
    <message>
        <source>%1 is not shared with %2</source>
        <translation>%1 non è condiviso con %2</translation>
    </message>
    <message>
        <source>No activity changes %1</source>
        <translation>Nessuna attività modifica %1</translation>
    </message>
    <message>
        <source>%1 is changed only by %2</source>
        <translation>%1 è modificato solo da %2</translation>
    </message>
    <message>
        <source>%1 last changed at time %2, by %3</source>
        <translation>%1 è stato modificato l&apos;ultima volta al tempo %2, da %3</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Canvas</name>
    <message>
        <source>Automatic Layout</source>
        <translation>Disposizione automatica</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Aggiungi %1</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Collega</translation>
    </message>
    <message>
        <source>Add and Connect</source>
        <translation>Aggiungi e collega</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Elimina</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Incolla</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::CanvasEditor</name>
    <message>
        <source>The clipboard holds nothing that can be drawn here.</source>
        <translation>Gli appunti non contengono nulla che si possa disegnare qui.</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Taglia</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copia</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Incolla</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Elimina</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleziona tutto</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>Tr&amp;ova…</translation>
    </message>
    <message>
        <source>Re&amp;name or Edit Text</source>
        <translation>Ri&amp;nomina o modifica il testo</translation>
    </message>
    <message>
        <source>C&amp;onnect First to Second</source>
        <translation>Co&amp;llega il primo al secondo</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>Allinea a &amp;sinistra</translation>
    </message>
    <message>
        <source>Align in a &amp;Column</source>
        <translation>Allinea in &amp;colonna</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>Allinea a &amp;destra</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>Allinea in &amp;alto</translation>
    </message>
    <message>
        <source>Align in a Ro&amp;w</source>
        <translation>Allinea in &amp;riga</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>Allinea in &amp;basso</translation>
    </message>
    <message>
        <source>Distribute &amp;Horizontally</source>
        <translation>Distribuisci in &amp;orizzontale</translation>
    </message>
    <message>
        <source>Distribute &amp;Vertically</source>
        <translation>Distribuisci in &amp;verticale</translation>
    </message>
    <message>
        <source>R&amp;otate</source>
        <translation>R&amp;uota</translation>
    </message>
    <message>
        <source>Re&amp;set Bends and Labels</source>
        <translation>Ripristina &amp;pieghe ed etichette</translation>
    </message>
    <message>
        <source>&amp;Automatic Layout</source>
        <translation>D&amp;isposizione automatica</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>I&amp;ngrandisci</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>&amp;Riduci</translation>
    </message>
    <message>
        <source>&amp;Actual Size</source>
        <translation>Di&amp;mensioni reali</translation>
    </message>
    <message>
        <source>&amp;Fit Diagram</source>
        <translation>Adatta il &amp;diagramma</translation>
    </message>
    <message>
        <source>Snap to &amp;Grid</source>
        <translation>&amp;Aggancia alla griglia</translation>
    </message>
    <message>
        <source>Show &amp;Details</source>
        <translation>M&amp;ostra i dettagli</translation>
    </message>
    <message>
        <source>Diagram as %1…</source>
        <translation>Diagramma in %1…</translation>
    </message>
    <message>
        <source>Export Diagram</source>
        <translation>Esporta il diagramma</translation>
    </message>
    <message>
        <source>%1 pictures</source>
        <translation>Immagini %1</translation>
    </message>
    <message>
        <source>Drawing Tools</source>
        <translation>Strumenti di disegno</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Allinea</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Aggiungi %1</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>&amp;Duplica</translation>
    </message>
    <message>
        <source>Das&amp;hed Lines of the Selection Only</source>
        <translation>Linee tratteggiate solo della sele&amp;zione</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::CanvasView</name>
    <message>
        <source>Select</source>
        <translation>Seleziona</translation>
    </message>
    <message>
        <source>Drag a blue handle to connect. Ctrl+wheel zooms, and Space+drag pans.</source>
        <translation>Trascina una maniglia blu per collegare. Ctrl+rotella ingrandisce, Spazio+trascina sposta.</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Diagramma</translation>
    </message>
    <message>
        <source>Remove Bend</source>
        <translation>Rimuovi piega</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Sposta</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Piega</translation>
    </message>
    <message>
        <source>Move Label</source>
        <translation>Sposta etichetta</translation>
    </message>
    <message>
        <source>Resize Note</source>
        <translation>Ridimensiona nota</translation>
    </message>
    <message>
        <source>Text of the selected item</source>
        <translation>Testo dell&apos;elemento selezionato</translation>
    </message>
    <message>
        <source>Ctrl and an arrow key select an item, and Page Down its lines.</source>
        <translation>Ctrl e una freccia selezionano un elemento, Pag giù le sue linee.</translation>
    </message>
    <message>
        <source>Click a green activity or case to fire it, and any other to see why it cannot.</source>
        <translation>Un clic fa scattare un&apos;attività verde o un caso; sulle altre mostra perché non può.</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::CompositionEditor</name>
    <message>
        <source>Add Part</source>
        <translation>Aggiungi parte</translation>
    </message>
    <message>
        <source>Replicate</source>
        <translation>Replica</translation>
    </message>
    <message>
        <source>Wrap in a Join</source>
        <translation>Racchiudi in un Join</translation>
    </message>
    <message>
        <source>Replace With</source>
        <translation>Sostituisci con</translation>
    </message>
    <message>
        <source>Add Synchronised Action</source>
        <translation>Aggiungi azione sincronizzata</translation>
    </message>
    <message>
        <source>Open the Part&apos;s Model</source>
        <translation>Apri il modello della parte</translation>
    </message>
    <message>
        <source>New Rep</source>
        <translation>Nuovo Rep</translation>
    </message>
    <message>
        <source>New Join</source>
        <translation>Nuovo Join</translation>
    </message>
    <message>
        <source>These rewards now measure the whole, over all instances: %1</source>
        <translation>Queste ricompense ora misurano l&apos;insieme, su tutte le istanze: %1</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Join</translation>
    </message>
    <message>
        <source>Select a box to replicate it, join it or share its variables. A double click opens it.</source>
        <translation>Seleziona un riquadro per replicarlo, unirlo o condividerne le variabili. Un doppio clic lo apre.</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Document</name>
    <message>
        <source>Edit Note</source>
        <translation>Modifica nota</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::FileCommands</name>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Riga %1, colonna %2: %3</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>e ancora %1</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>senza_titolo</translation>
    </message>
    <message>
        <source>No copy can be kept for recovery after a crash, so save often.
%1</source>
        <translation>Non è possibile tenere una copia per il recupero dopo un arresto anomalo, quindi salva spesso.
%1</translation>
    </message>
    <message>
        <source>Open a Project</source>
        <translation>Apri un progetto</translation>
    </message>
    <message>
        <source>%1 could not be opened.</source>
        <translation>Non è stato possibile aprire %1.</translation>
    </message>
    <message>
        <source>%1 was changed by another program.</source>
        <translation>%1 è stato modificato da un altro programma.</translation>
    </message>
    <message>
        <source>Saving replaces those changes with yours.</source>
        <translation>Salvando, quelle modifiche saranno sostituite dalle tue.</translation>
    </message>
    <message>
        <source>Save the Project</source>
        <translation>Salva il progetto</translation>
    </message>
    <message>
        <source>Sojourn projects</source>
        <translation>Progetti Sojourn</translation>
    </message>
    <message>
        <source>%1 could not be saved. Your work is still open.</source>
        <translation>Non è stato possibile salvare %1. Il tuo lavoro è ancora aperto.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Salvato %1</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Salvare le modifiche a «%1»?</translation>
    </message>
    <message>
        <source>They are lost if you do not.</source>
        <translation>Altrimenti andranno perse.</translation>
    </message>
    <message>
        <source>%1 was deleted or moved by another program.</source>
        <translation>%1 è stato eliminato o spostato da un altro programma.</translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation>Salva di nuovo</translation>
    </message>
    <message>
        <source>%1 was changed by another program. Reloading it can be undone.</source>
        <translation>%1 è stato modificato da un altro programma. Il ricaricamento si può annullare.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Ricarica</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Tieni la mia versione</translation>
    </message>
    <message>
        <source>%1 could not be reloaded.</source>
        <translation>Non è stato possibile ricaricare %1.</translation>
    </message>
    <message>
        <source>Sojourn ended before a new project was saved. A copy from %1 was kept.</source>
        <translation>Sojourn si è chiuso prima che un nuovo progetto fosse salvato. È rimasta una copia del %1.</translation>
    </message>
    <message>
        <source>Sojourn ended before %1 was saved. A copy from %2 was kept.</source>
        <translation>Sojourn si è chiuso prima che %1 fosse salvato. È rimasta una copia del %2.</translation>
    </message>
    <message>
        <source>The file itself is newer than the copy.</source>
        <translation>Il file è più recente della copia.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recupera</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Scarta</translation>
    </message>
    <message>
        <source>Sojourn</source>
        <translation>Sojourn</translation>
    </message>
    <message>
        <source>Draw a model, say what to measure, and press Solve.</source>
        <translation>Disegna un modello, indica che cosa misurare e premi «Risolvi».</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Nuovo progetto</translation>
    </message>
    <message>
        <source>Open a project…</source>
        <translation>Apri un progetto…</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recenti</translation>
    </message>
    <message>
        <source>Projects that you open or save are listed here.</source>
        <translation>Qui sono elencati i progetti che apri o salvi.</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Esempi</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tutti i file (*)</translation>
    </message>
    <message>
        <source>Projects and models</source>
        <translation>Progetti e modelli</translation>
    </message>
    <message>
        <source>Import a Model</source>
        <translation>Importa un modello</translation>
    </message>
    <message>
        <source>Models of other tools</source>
        <translation>Modelli di altri strumenti</translation>
    </message>
    <message>
        <source>%1 could not be imported.</source>
        <translation>Non è stato possibile importare %1.</translation>
    </message>
    <message>
        <source>Import a Folder</source>
        <translation>Importa una cartella</translation>
    </message>
    <message>
        <source>Importing %1…</source>
        <translation>Importazione di %1…</translation>
    </message>
    <message>
        <source>Imported %1</source>
        <translation>Importato %1</translation>
    </message>
    <message>
        <source>Import a model…</source>
        <translation>Importa un modello…</translation>
    </message>
    <message>
        <source>There was not enough memory to finish the last step. Your work is still open; save it now.</source>
        <translation>La memoria non è bastata per completare l&apos;ultimo passo. Il tuo lavoro è ancora aperto; salvalo ora.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salva</translation>
    </message>
    <message>
        <source>Möbius, JANI, GreatSPN, PNML or PEPA</source>
        <translation>Möbius, JANI, GreatSPN, PNML o PEPA</translation>
    </message>
    <message>
        <source>The runs could not be kept beside %1.</source>
        <translation>Non è stato possibile conservare le esecuzioni accanto a %1.</translation>
    </message>
    <message>
        <source>Save the changes to “%1”, and its runs?</source>
        <translation>Salvare le modifiche a «%1» e le sue esecuzioni?</translation>
    </message>
    <message>
        <source>Save “%1”, to keep its runs?</source>
        <translation>Salvare «%1» per conservarne le esecuzioni?</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Form</name>
    <message>
        <source>Change a field</source>
        <translation>Modifica un campo</translation>
    </message>
    <message>
        <source>A name has letters, digits and _, and is not a keyword.</source>
        <translation>Un nome è fatto di lettere, cifre e _, e non è una parola chiave.</translation>
    </message>
    <message>
        <source>That name is taken.</source>
        <translation>Questo nome è già in uso.</translation>
    </message>
    <message>
        <source>Rename a struct</source>
        <translation>Rinomina una struttura</translation>
    </message>
    <message>
        <source>Remove field %2 of struct %1</source>
        <translation>Rimuovi il campo %2 della struttura %1</translation>
    </message>
    <message>
        <source>Name of field %2 of struct %1</source>
        <translation>Nome del campo %2 della struttura %1</translation>
    </message>
    <message>
        <source>Type of field %2 of struct %1</source>
        <translation>Tipo del campo %2 della struttura %1</translation>
    </message>
    <message>
        <source>Array size of field %2 of struct %1</source>
        <translation>Dimensione dell&apos;array del campo %2 della struttura %1</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Array size</source>
        <translation>Dim. array</translation>
    </message>
    <message>
        <source>Remove struct %1</source>
        <translation>Rimuovi la struttura %1</translation>
    </message>
    <message>
        <source>Name of struct %1</source>
        <translation>Nome della struttura %1</translation>
    </message>
    <message>
        <source>Struct</source>
        <translation>Struttura</translation>
    </message>
    <message>
        <source>Add a field</source>
        <translation>Aggiungi un campo</translation>
    </message>
    <message>
        <source>Declarations</source>
        <translation>Dichiarazioni</translation>
    </message>
    <message>
        <source>Types, constants and functions for all code, written as in C.</source>
        <translation>Tipi, costanti e funzioni per tutto il codice, scritti come in C.</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Tipi</translation>
    </message>
    <message>
        <source>An extended place can hold a struct, or an array of them. These tables and the code are two views of the same text.</source>
        <translation>Un posto esteso può contenere una struttura, o un array di strutture. Queste tabelle e il codice sono due viste dello stesso testo.</translation>
    </message>
    <message>
        <source>Add a struct</source>
        <translation>Aggiungi una struttura</translation>
    </message>
    <message>
        <source>Type of global %1</source>
        <translation>Tipo del parametro %1</translation>
    </message>
    <message>
        <source>Remove global %1</source>
        <translation>Rimuovi il parametro %1</translation>
    </message>
    <message>
        <source>Name of global %1</source>
        <translation>Nome del parametro %1</translation>
    </message>
    <message>
        <source>Value of global %1</source>
        <translation>Valore del parametro %1</translation>
    </message>
    <message>
        <source>global %1</source>
        <translation>parametro %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valore</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Progetto</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titolo</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descrizione</translation>
    </message>
    <message>
        <source>What is modelled, what is assumed, and where the numbers come from.</source>
        <translation>Che cosa si modella, che cosa si ipotizza e da dove vengono i numeri.</translation>
    </message>
    <message>
        <source>Globals</source>
        <translation>Parametri</translation>
    </message>
    <message>
        <source>Named numbers that all code can use. A value may be an expression of the globals above it.</source>
        <translation>Numeri con un nome, che tutto il codice può usare. Un valore può essere un&apos;espressione dei parametri che lo precedono.</translation>
    </message>
    <message>
        <source>Add a global</source>
        <translation>Aggiungi un parametro</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Esponenziale</translation>
    </message>
    <message>
        <source>The mean delay is 1 / rate.</source>
        <translation>Il ritardo medio è 1 / tasso.</translation>
    </message>
    <message>
        <source>Deterministic</source>
        <translation>Deterministica</translation>
    </message>
    <message>
        <source>Always the same delay.</source>
        <translation>Sempre lo stesso ritardo.</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>Equally likely between the two.</source>
        <translation>Ugualmente probabile tra i due estremi.</translation>
    </message>
    <message>
        <source>Erlang</source>
        <translation>Erlang</translation>
    </message>
    <message>
        <source>The rate is that of one stage.</source>
        <translation>Il tasso è quello di uno stadio.</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>The mean is shape × scale.</source>
        <translation>La media è forma × scala.</translation>
    </message>
    <message>
        <source>Weibull</source>
        <translation>Weibull</translation>
    </message>
    <message>
        <source>A shape above 1 means wear.</source>
        <translation>Una forma maggiore di 1 indica usura.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Conditioned on being 0 or more.</source>
        <translation>Condizionata a valori non negativi.</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>Lognormale</translation>
    </message>
    <message>
        <source>The mean and variance of the logarithm.</source>
        <translation>Media e varianza del logaritmo.</translation>
    </message>
    <message>
        <source>Triangular</source>
        <translation>Triangolare</translation>
    </message>
    <message>
        <source>The mode is the likeliest delay.</source>
        <translation>La moda è il ritardo più probabile.</translation>
    </message>
    <message>
        <source>Beta</source>
        <translation>Beta</translation>
    </message>
    <message>
        <source>A delay between 0 and 1.</source>
        <translation>Un ritardo tra 0 e 1.</translation>
    </message>
    <message>
        <source>Hyperexponential</source>
        <translation>Iperesponenziale</translation>
    </message>
    <message>
        <source>p picks the first rate.</source>
        <translation>Con probabilità p vale il primo tasso.</translation>
    </message>
    <message>
        <source>Hypoexponential</source>
        <translation>Ipoesponenziale</translation>
    </message>
    <message>
        <source>Exponential stages, one after another.</source>
        <translation>Stadi esponenziali, uno dopo l&apos;altro.</translation>
    </message>
    <message>
        <source>Pareto</source>
        <translation>Pareto</translation>
    </message>
    <message>
        <source>A delay with a heavy tail.</source>
        <translation>Un ritardo a coda pesante.</translation>
    </message>
    <message>
        <source>Conditional Weibull</source>
        <translation>Weibull condizionata</translation>
    </message>
    <message>
        <source>The life left at a given age.</source>
        <translation>La vita residua a una data età.</translation>
    </message>
    <message>
        <source>Geometric</source>
        <translation>Geometrica</translation>
    </message>
    <message>
        <source>The failures before a success.</source>
        <translation>Gli insuccessi prima di un successo.</translation>
    </message>
    <message>
        <source>Binomial</source>
        <translation>Binomiale</translation>
    </message>
    <message>
        <source>The successes in the trials.</source>
        <translation>I successi nelle prove.</translation>
    </message>
    <message>
        <source>Negative binomial</source>
        <translation>Binomiale negativa</translation>
    </message>
    <message>
        <source>The failures before the last success.</source>
        <translation>Gli insuccessi prima dell&apos;ultimo successo.</translation>
    </message>
    <message>
        <source>Empirical table</source>
        <translation>Tabella empirica</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Ritardo</translation>
    </message>
    <message>
        <source>Any expression</source>
        <translation>Espressione qualsiasi</translation>
    </message>
    <message>
        <source>Such as Jobs &gt; 2 ? exponential(3) : uniform(1, 2)</source>
        <translation>Per esempio Jobs &gt; 2 ? exponential(3) : uniform(1, 2)</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Espressione</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Modifica «%1»</translation>
    </message>
    <message>
        <source>Move %1 up</source>
        <translation>Sposta su %1</translation>
    </message>
    <message>
        <source>Move %1 down</source>
        <translation>Sposta giù %1</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Sposta %1</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Ispettore</translation>
    </message>
    <message>
        <source>%1 items</source>
        <translation>%1 elementi</translation>
    </message>
    <message>
        <source>Drag them, copy them, or line them up from the Arrange menu. Select one item to edit it here.</source>
        <translation>Trascinali, copiali o allineali dal menu «Disponi». Seleziona un solo elemento per modificarlo qui.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modello</translation>
    </message>
    <message>
        <source>not an array</source>
        <translation>non è un array</translation>
    </message>
    <message>
        <source>K for a list, or K, 3 for a table. Structs are made under Declarations.</source>
        <translation>K per una lista, o K, 3 per una tabella. Le strutture si creano in «Dichiarazioni».</translation>
    </message>
    <message>
        <source>e.g. %1</source>
        <translation>es. %1</translation>
    </message>
    <message>
        <source>Value of “%1”</source>
        <translation>Valore di «%1»</translation>
    </message>
    <message>
        <source>Remove “%1”</source>
        <translation>Rimuovi «%1»</translation>
    </message>
    <message>
        <source>The model on which this reward is measured.</source>
        <translation>Il modello su cui si misura questa ricompensa.</translation>
    </message>
    <message>
        <source>What it earns</source>
        <translation>Che cosa accumula</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Tasso</translation>
    </message>
    <message>
        <source>A value of the marking. Jobs gives a queue&apos;s length, and Up &gt; 0 a probability.</source>
        <translation>Un valore della marcatura. Jobs dà la lunghezza di una coda, e Up &gt; 0 una probabilità.</translation>
    </message>
    <message>
        <source>Rate per part</source>
        <translation>Tasso per parte</translation>
    </message>
    <message>
        <source>Add a part</source>
        <translation>Aggiungi una parte</translation>
    </message>
    <message>
        <source>In place of one rate: evaluated in every instance of a model, and added.</source>
        <translation>Al posto di un solo tasso: valutato in ogni istanza di un modello, e sommato.</translation>
    </message>
    <message>
        <source>Impulse</source>
        <translation>Impulso</translation>
    </message>
    <message>
        <source>Add an impulse</source>
        <translation>Aggiungi un impulso</translation>
    </message>
    <message>
        <source>Earned each time an activity completes. An impulse of 1 gives its throughput in steady state.</source>
        <translation>Si accumula a ogni completamento di un&apos;attività. Un impulso di 1 ne dà il throughput a regime.</translation>
    </message>
    <message>
        <source>When it is observed</source>
        <translation>Quando si osserva</translation>
    </message>
    <message>
        <source>In the long run</source>
        <translation>Nel lungo periodo</translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation>A regime</translation>
    </message>
    <message>
        <source>The average per unit of time, once the start is forgotten.</source>
        <translation>La media per unità di tempo, una volta esaurito il transitorio.</translation>
    </message>
    <message>
        <source>At times</source>
        <translation>Agli istanti</translation>
    </message>
    <message>
        <source>The rate at each of these moments. Several make a curve against time.</source>
        <translation>Il tasso in ciascuno di questi istanti. Più istanti danno una curva nel tempo.</translation>
    </message>
    <message>
        <source>Total over</source>
        <translation>Totale su</translation>
    </message>
    <message>
        <source>Everything earned during each interval, such as the hours of downtime.</source>
        <translation>Tutto ciò che si accumula in ogni intervallo, come le ore di fermo.</translation>
    </message>
    <message>
        <source>Average over</source>
        <translation>Media su</translation>
    </message>
    <message>
        <source>The total divided by the interval&apos;s length, such as interval availability.</source>
        <translation>Il totale diviso per la durata dell&apos;intervallo, come la disponibilità di intervallo.</translation>
    </message>
    <message>
        <source>First time</source>
        <translation>Primo passaggio</translation>
    </message>
    <message>
        <source>Only while</source>
        <translation>Solo finché</translation>
    </message>
    <message>
        <source>The first time never arrives if this stops holding before it.</source>
        <translation>Il primo passaggio non avviene mai se prima ciò cessa di valere.</translation>
    </message>
    <message>
        <source>Statistics beside the mean</source>
        <translation>Statistiche oltre alla media</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Dispersione</translation>
    </message>
    <message>
        <source>Variance</source>
        <translation>Varianza</translation>
    </message>
    <message>
        <source>How widely the value itself varies, which is not the error of its mean.</source>
        <translation>Quanto varia il valore stesso, che non è l&apos;errore della sua media.</translation>
    </message>
    <message>
        <source>Distribution at</source>
        <translation>Distribuzione in</translation>
    </message>
    <message>
        <source>Between</source>
        <translation>Tra</translation>
    </message>
    <message>
        <source>The probability that the value lies in each range, both ends included.</source>
        <translation>La probabilità che il valore cada in ciascun intervallo, estremi inclusi.</translation>
    </message>
    <message>
        <source>Reward</source>
        <translation>Ricompensa</translation>
    </message>
    <message>
        <source>%1, case %2</source>
        <translation>%1, caso %2</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Tempistica</translation>
    </message>
    <message>
        <source>Timed</source>
        <translation>Temporizzata</translation>
    </message>
    <message>
        <source>Instantaneous</source>
        <translation>Istantanea</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Probability of case %1</source>
        <translation>Probabilità del caso %1</translation>
    </message>
    <message>
        <source>Remove case %1</source>
        <translation>Rimuovi il caso %1</translation>
    </message>
    <message>
        <source>Case %1</source>
        <translation>Caso %1</translation>
    </message>
    <message>
        <source>probability</source>
        <translation>probabilità</translation>
    </message>
    <message>
        <source>leads nowhere</source>
        <translation>non porta a nulla</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>verso %1</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Casi</translation>
    </message>
    <message>
        <source>One is drawn at each completion. The probabilities add up to 1.</source>
        <translation>A ogni completamento ne viene estratto uno. Le probabilità sommano a 1.</translation>
    </message>
    <message>
        <source>Add cases where a completion has several possible outcomes.</source>
        <translation>Aggiungi dei casi se un completamento ha più esiti possibili.</translation>
    </message>
    <message>
        <source>Output gates</source>
        <translation>Porte di uscita</translation>
    </message>
    <message>
        <source>Add case</source>
        <translation>Aggiungi caso</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorità</translation>
    </message>
    <message>
        <source>Of activities due at one moment, the highest rank goes first. Equal ranks are drawn in proportion to their weights.</source>
        <translation>Tra le attività che scadono nello stesso istante, precede il rango più alto. A parità di rango si estrae in proporzione ai pesi.</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rango</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Politica</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Lavoro</translation>
    </message>
    <message>
        <source>Activation</source>
        <translation>Attivazione</translation>
    </message>
    <message>
        <source>Reactivation</source>
        <translation>Riattivazione</translation>
    </message>
    <message>
        <source>Interrupt</source>
        <translation>Interruzione</translation>
    </message>
    <message>
        <source>Execution policy</source>
        <translation>Politica di esecuzione</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Attività</translation>
    </message>
    <message>
        <source>Input gates</source>
        <translation>Porte di ingresso</translation>
    </message>
    <message>
        <source>Input arc</source>
        <translation>Arco di ingresso</translation>
    </message>
    <message>
        <source>%1 needs this many tokens in %2, and takes them when it completes.</source>
        <translation>%1 richiede questo numero di gettoni in %2, e li preleva quando si completa.</translation>
    </message>
    <message>
        <source>Inhibitor arc</source>
        <translation>Arco inibitore</translation>
    </message>
    <message>
        <source>%1 is enabled only while %2 holds fewer tokens than this.</source>
        <translation>%1 è abilitata solo finché %2 contiene meno gettoni di questo numero.</translation>
    </message>
    <message>
        <source>Output arc</source>
        <translation>Arco di uscita</translation>
    </message>
    <message>
        <source>%1 adds this many tokens to %2 when it completes.</source>
        <translation>%1 aggiunge questo numero di gettoni a %2 quando si completa.</translation>
    </message>
    <message>
        <source>Multiplicity</source>
        <translation>Molteplicità</translation>
    </message>
    <message>
        <source>Random start</source>
        <translation>Inizio casuale</translation>
    </message>
    <message>
        <source>One case is drawn at the start, and its code changes the marking.</source>
        <translation>All&apos;inizio viene estratto un caso, e il suo codice cambia la marcatura.</translation>
    </message>
    <message>
        <source>Probability of initial case %1</source>
        <translation>Probabilità del caso iniziale %1</translation>
    </message>
    <message>
        <source>Remove initial case %1</source>
        <translation>Rimuovi il caso iniziale %1</translation>
    </message>
    <message>
        <source>Code of initial case %1</source>
        <translation>Codice del caso iniziale %1</translation>
    </message>
    <message>
        <source>Add initial case</source>
        <translation>Aggiungi caso iniziale</translation>
    </message>
    <message>
        <source>Stochastic activity network</source>
        <translation>Rete di attività stocastica</translation>
    </message>
    <message>
        <source>Initial code</source>
        <translation>Codice iniziale</translation>
    </message>
    <message>
        <source>Runs once, after each place has taken its initial value.</source>
        <translation>Viene eseguito una volta, dopo che ogni posto ha assunto il valore iniziale.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Posto</translation>
    </message>
    <message>
        <source>Extended place</source>
        <translation>Posto esteso</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Gettoni</translation>
    </message>
    <message>
        <source>At the start: a number, or an expression of globals.</source>
        <translation>All&apos;inizio: un numero, o un&apos;espressione dei parametri.</translation>
    </message>
    <message>
        <source>Initial value</source>
        <translation>Valore iniziale</translation>
    </message>
    <message>
        <source>One value fills an array; {1, 2} lists the members.</source>
        <translation>Un solo valore riempie un array; {1, 2} ne elenca gli elementi.</translation>
    </message>
    <message>
        <source>Input gate</source>
        <translation>Porta di ingresso</translation>
    </message>
    <message>
        <source>Output gate</source>
        <translation>Porta di uscita</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funzione</translation>
    </message>
    <message>
        <source>Predicate</source>
        <translation>Predicato</translation>
    </message>
    <message>
        <source>The activity is enabled only while this holds, as in Jobs &lt; K.</source>
        <translation>L&apos;attività è abilitata solo finché ciò vale, come Jobs &lt; K.</translation>
    </message>
    <message>
        <source>Changes the marking when the activity completes, as in Jobs = 0;</source>
        <translation>Cambia la marcatura quando l&apos;attività si completa, come Jobs = 0;</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Testo</translation>
    </message>
    <message>
        <source>For readers of the diagram. Solvers ignore it.</source>
        <translation>Per chi legge il diagramma. I risolutori lo ignorano.</translation>
    </message>
    <message>
        <source>The parts offer nothing more</source>
        <translation>Le parti non offrono altro</translation>
    </message>
    <message>
        <source>Copies of</source>
        <translation>Copie di</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Numero</translation>
    </message>
    <message>
        <source>A number, or an expression of globals.</source>
        <translation>Un numero, o un&apos;espressione dei parametri.</translation>
    </message>
    <message>
        <source>Shared</source>
        <translation>Condivise</translation>
    </message>
    <message>
        <source>Variables or pieces, as in Crew, Load[0]. Each replica has the others to itself.</source>
        <translation>Variabili o loro pezzi, come Crew, Load[0]. Le altre sono proprie di ogni replica.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nessuno</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Indice</translation>
    </message>
    <message>
        <source>Holds each replica&apos;s number, from 0. Numbered replicas are not lumped.</source>
        <translation>Contiene il numero di ogni replica, da 0. Le repliche numerate non vengono aggregate.</translation>
    </message>
    <message>
        <source>%1 is</source>
        <translation>%1 vale</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation>Valore di %1</translation>
    </message>
    <message>
        <source>Stop computing %1</source>
        <translation>Non calcolare più %1</translation>
    </message>
    <message>
        <source>Inverse</source>
        <translation>Inversa</translation>
    </message>
    <message>
        <source>Inverse of %1</source>
        <translation>Inversa di %1</translation>
    </message>
    <message>
        <source>none: read-only</source>
        <translation>nessuna: sola lettura</translation>
    </message>
    <message>
        <source>Computed variables</source>
        <translation>Variabili calcolate</translation>
    </message>
    <message>
        <source>A part&apos;s variable can be a function of others. To let the part write it, give an inverse, as in tank.Level = value / 2;</source>
        <translation>La variabile di una parte può essere funzione di altre. Perché la parte possa scriverla, indica un&apos;inversa, come tank.Level = value / 2;</translation>
    </message>
    <message>
        <source>Compute a variable</source>
        <translation>Calcola una variabile</translation>
    </message>
    <message>
        <source>Drawn as</source>
        <translation>Disegnato come</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Albero</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Grafo</translation>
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
        <translation>Membri</translation>
    </message>
    <message>
        <source>It replaces these activities: it is enabled when they all are, and runs their effects in this order.</source>
        <translation>Sostituisce queste attività: è abilitata quando lo sono tutte, e ne esegue gli effetti in quest&apos;ordine.</translation>
    </message>
    <message>
        <source>Member %1</source>
        <translation>Membro %1</translation>
    </message>
    <message>
        <source>Add member</source>
        <translation>Aggiungi membro</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Replicated model</source>
        <translation>Modello replicato</translation>
    </message>
    <message>
        <source>Double-click the box to open its model.</source>
        <translation>Fai doppio clic sul riquadro per aprirne il modello.</translation>
    </message>
    <message>
        <source>Shared variable</source>
        <translation>Variabile condivisa</translation>
    </message>
    <message>
        <source>These are one variable, so they must agree in type and initial value. A member may be a piece, as in disk.Queue[0].</source>
        <translation>Sono un&apos;unica variabile, quindi devono avere lo stesso tipo e valore iniziale. Un membro può essere un pezzo, come disk.Queue[0].</translation>
    </message>
    <message>
        <source>Choose “%1”</source>
        <translation>Scegli «%1»</translation>
    </message>
    <message>
        <source>Synchronised action</source>
        <translation>Azione sincronizzata</translation>
    </message>
    <message>
        <source>feed %1</source>
        <translation>collegamento %1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 di %2</translation>
    </message>
    <message>
        <source>Feed %1</source>
        <translation>Collegamento %1</translation>
    </message>
    <message>
        <source>Sets the global</source>
        <translation>Imposta il parametro</translation>
    </message>
    <message>
        <source>Global</source>
        <translation>Parametro</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Rimuovi %1</translation>
    </message>
    <message>
        <source>result, or an expression such as 1 / result</source>
        <translation>result, o un&apos;espressione come 1 / result</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Risolutore</translation>
    </message>
    <message>
        <source>That of the run</source>
        <translation>Quello dell&apos;esecuzione</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Smorzamento</translation>
    </message>
    <message>
        <source>0; the share of its old value that a global keeps</source>
        <translation>0; la quota del vecchio valore che un parametro conserva</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolleranza</translation>
    </message>
    <message>
        <source>the relative change at which it has settled</source>
        <translation>la variazione relativa alla quale è considerato stabile</translation>
    </message>
    <message>
        <source>Most rounds</source>
        <translation>Cicli massimi</translation>
    </message>
    <message>
        <source>default</source>
        <translation>predefinito</translation>
    </message>
    <message>
        <source>Connected models</source>
        <translation>Modelli collegati</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Sequence: each feed once, in order</source>
        <translation>Sequenza: ogni collegamento una volta, in ordine</translation>
    </message>
    <message>
        <source>Fixed point: in rounds, until the globals settle</source>
        <translation>Punto fisso: a cicli, finché i parametri si stabilizzano</translation>
    </message>
    <message>
        <source>Add a feed</source>
        <translation>Aggiungi un collegamento</translation>
    </message>
    <message>
        <source>A feed solves one reward and puts the result in a global, which other models read. The global&apos;s own value is the first guess.</source>
        <translation>Un collegamento risolve una ricompensa e mette il risultato in un parametro, che altri modelli leggono. Il valore del parametro è la stima iniziale.</translation>
    </message>
    <message>
        <source>Solve them to see how the rounds converge.</source>
        <translation>Risolvili per vedere come convergono i cicli.</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>obsoleto</translation>
    </message>
    <message>
        <source>Solve these models</source>
        <translation>Risolvi questi modelli</translation>
    </message>
    <message>
        <source>Two lists of one length. Or copy a column of delays, with or without a column of weights, and paste it.</source>
        <translation>Due liste di uguale lunghezza. Oppure copia una colonna di ritardi, con o senza una colonna di pesi, e incollala.</translation>
    </message>
    <message>
        <source>Paste table</source>
        <translation>Incolla tabella</translation>
    </message>
    <message>
        <source>This distribution cannot have the mean %1 with the variation %2.</source>
        <translation>Questa distribuzione non può avere media %1 con variazione %2.</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densità</translation>
    </message>
    <message>
        <source>Moments</source>
        <translation>Momenti</translation>
    </message>
    <message>
        <source>The density is shown where the delay is made of numbers and globals.</source>
        <translation>La densità è mostrata quando il ritardo è fatto di numeri e parametri.</translation>
    </message>
    <message>
        <source>Mean %1, variance %2</source>
        <translation>Media %1, varianza %2</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>Variazione</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>Ritardo medio</translation>
    </message>
    <message>
        <source>Coefficient of variation</source>
        <translation>Coefficiente di variazione</translation>
    </message>
    <message>
        <source>The coefficient of variation: standard deviation / mean. Enter one to set the parameters.</source>
        <translation>Il coefficiente di variazione: deviazione standard / media. Inseriscine uno per impostare la distribuzione.</translation>
    </message>
    <message>
        <source>Row %1: copy one column of delays, or delays and weights in two full columns.</source>
        <translation>Riga %1: copia una colonna di ritardi, o ritardi e pesi in due colonne complete.</translation>
    </message>
    <message>
        <source>Row %1: “%2” is not a number of 0 or more, or could be read in two ways.</source>
        <translation>Riga %1: «%2» non è un numero non negativo, oppure si può leggere in due modi.</translation>
    </message>
    <message>
        <source>The clipboard holds no numbers.</source>
        <translation>Gli appunti non contengono numeri.</translation>
    </message>
    <message>
        <source>Default: start anew</source>
        <translation>Predefinita: da capo</translation>
    </message>
    <message>
        <source>prd: start anew</source>
        <translation>prd: da capo</translation>
    </message>
    <message>
        <source>prs: resume</source>
        <translation>prs: riprendi</translation>
    </message>
    <message>
        <source>pri: repeat the task</source>
        <translation>pri: ripeti il compito</translation>
    </message>
    <message>
        <source>PPD: resume, new delay</source>
        <translation>PPD: riprendi, rit. nuovo</translation>
    </message>
    <message>
        <source>DPD: repeat, new delay</source>
        <translation>DPD: ripeti, rit. nuovo</translation>
    </message>
    <message>
        <source>DDP: anew, old delay</source>
        <translation>DDP: da capo, rit. uguale</translation>
    </message>
    <message>
        <source>PDP: prs, no minimum</source>
        <translation>PDP: prs, senza minimo</translation>
    </message>
    <message>
        <source>PDD: PPD, no minimum</source>
        <translation>PDD: PPD, senza minimo</translation>
    </message>
    <message>
        <source>Work that is stopped is lost, and a new delay is drawn. An exponential rate follows the marking.</source>
        <translation>Il lavoro interrotto va perso e si estrae un nuovo ritardo. Un tasso esponenziale segue la marcatura.</translation>
    </message>
    <message>
        <source>Such as Crashed ? pri : prs. It is evaluated in the new marking whenever the activity is enabled, disabled or interrupted.</source>
        <translation>Per esempio Crashed ? pri : prs. È valutata nella nuova marcatura ogni volta che l&apos;attività viene abilitata, disabilitata o interrotta.</translation>
    </message>
    <message>
        <source>Work that is stopped is kept, and only the rest remains to be done.</source>
        <translation>Il lavoro interrotto è conservato, e resta da fare solo il rimanente.</translation>
    </message>
    <message>
        <source>Work that is stopped is kept, but what earlier, longer attempts showed about the size of the task is forgotten.</source>
        <translation>Il lavoro interrotto è conservato, ma si dimentica ciò che tentativi precedenti più lunghi hanno rivelato sull&apos;entità del compito.</translation>
    </message>
    <message>
        <source>Work that is stopped is lost, but the task stays the same: it takes longer than any attempt so far.</source>
        <translation>Il lavoro interrotto va perso, ma il compito resta lo stesso: dura più di ogni tentativo fatto finora.</translation>
    </message>
    <message>
        <source>Work that is stopped is lost, and a new delay is drawn.</source>
        <translation>Il lavoro interrotto va perso e si estrae un nuovo ritardo.</translation>
    </message>
    <message>
        <source>The distribution stays as it was at the first start.</source>
        <translation>La distribuzione resta quella del primo avvio.</translation>
    </message>
    <message>
        <source>The distribution is evaluated at each start, and then stays.</source>
        <translation>La distribuzione è valutata a ogni avvio, poi resta fissa.</translation>
    </message>
    <message>
        <source>Depends on the marking</source>
        <translation>Dipende dalla marcatura</translation>
    </message>
    <message>
        <source>Policy expression</source>
        <translation>Espressione della politica</translation>
    </message>
    <message>
        <source>Timeline of the policy</source>
        <translation>Andamento nel tempo della politica</translation>
    </message>
    <message>
        <source>Meaning of the policy</source>
        <translation>Significato della politica</translation>
    </message>
    <message>
        <source>A distribution whose CDF is the share of the task that is done after a time. Steps make checkpoints.</source>
        <translation>Una distribuzione la cui funzione di ripartizione è la quota del compito svolta dopo un certo tempo. I gradini fanno da checkpoint.</translation>
    </message>
    <message>
        <source>never</source>
        <translation>mai</translation>
    </message>
    <message>
        <source>Another event restarts the activity under its policy if Interrupt holds, as in Mode != old(Mode); or if Activation held at its start and Reactivation holds now.</source>
        <translation>Un altro evento riavvia l&apos;attività secondo la sua politica se vale «Interruzione», come Mode != old(Mode); oppure se al suo avvio valeva «Attivazione» e ora vale «Riattivazione».</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>tenuto</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>perso</translation>
    </message>
    <message>
        <source>the rest</source>
        <translation>il resto</translation>
    </message>
    <message>
        <source>the same task again</source>
        <translation>lo stesso compito</translation>
    </message>
    <message>
        <source>a new task</source>
        <translation>nuovo compito</translation>
    </message>
    <message>
        <source>start</source>
        <translation>inizio</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>pausa</translation>
    </message>
    <message>
        <source>done</source>
        <translation>fine</translation>
    </message>
    <message>
        <source>Unordered</source>
        <translation>Non ordinato</translation>
    </message>
    <message>
        <source>The array is sorted after each event, so that its orders are one state.</source>
        <translation>L&apos;array viene ordinato dopo ogni evento, così le sue permutazioni sono un solo stato.</translation>
    </message>
    <message>
        <source>The top model, %1</source>
        <translation>Il modello principale, %1</translation>
    </message>
    <message>
        <source>%1, by itself</source>
        <translation>%1, da solo</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppo</translation>
    </message>
    <message>
        <source>New group</source>
        <translation>Nuovo gruppo</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Selezione</translation>
    </message>
    <message>
        <source>Persistent</source>
        <translation>Persistente</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variabile</translation>
    </message>
    <message>
        <source>Only one of %1 runs. It is chosen by rank and weight, anew whenever a member completes or is enabled or disabled.</source>
        <translation>Tra %1 ne procede una sola. È scelta per rango e peso, di nuovo ogni volta che un membro si completa o viene abilitato o disabilitato.</translation>
    </message>
    <message>
        <source>Only one of %1 runs. It is chosen by rank and weight, and stays until it completes or is disabled.</source>
        <translation>Tra %1 ne procede una sola. È scelta per rango e peso, e resta finché si completa o viene disabilitata.</translation>
    </message>
    <message>
        <source>It has no members.</source>
        <translation>Non ha membri.</translation>
    </message>
    <message>
        <source>Remove group %1</source>
        <translation>Rimuovi il gruppo %1</translation>
    </message>
    <message>
        <source>Name of group %1</source>
        <translation>Nome del gruppo %1</translation>
    </message>
    <message>
        <source>Inside</source>
        <translation>Dentro</translation>
    </message>
    <message>
        <source>Group around group %1</source>
        <translation>Gruppo che contiene il gruppo %1</translation>
    </message>
    <message>
        <source>Rank of group %1</source>
        <translation>Rango del gruppo %1</translation>
    </message>
    <message>
        <source>Weight of group %1</source>
        <translation>Peso del gruppo %1</translation>
    </message>
    <message>
        <source>Selection of group %1</source>
        <translation>Selezione del gruppo %1</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppi</translation>
    </message>
    <message>
        <source>A group lets only one of its members run. An activity joins one under Priority.</source>
        <translation>Un gruppo lascia procedere uno solo dei suoi membri. Un&apos;attività vi entra da «Priorità».</translation>
    </message>
    <message>
        <source>start, end</source>
        <translation>inizio, fine</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quando</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Misura</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Its only measure</source>
        <translation>La sua unica misura</translation>
    </message>
    <message>
        <source>In steady state</source>
        <translation>A regime</translation>
    </message>
    <message>
        <source>At a time</source>
        <translation>In un istante</translation>
    </message>
    <message>
        <source>time</source>
        <translation>tempo</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Statistica</translation>
    </message>
    <message>
        <source>Argument</source>
        <translation>Argomento</translation>
    </message>
    <message>
        <source>Probability of ever arriving</source>
        <translation>Probabilità che prima o poi avvenga</translation>
    </message>
    <message>
        <source>Probability of never arriving</source>
        <translation>Probabilità che non avvenga mai</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metodo</translation>
    </message>
    <message>
        <source>About %1</source>
        <translation>Informazioni su %1</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatico</translation>
    </message>
    <message>
        <source>Does not apply: %1.</source>
        <translation>Non applicabile: %1.</translation>
    </message>
    <message>
        <source>Applies.</source>
        <translation>Applicabile.</translation>
    </message>
    <message>
        <source>Not known while the model has errors.</source>
        <translation>Non noto finché il modello contiene errori.</translation>
    </message>
    <message>
        <source>What it solves</source>
        <translation>Che cosa risolve</translation>
    </message>
    <message>
        <source>Rewards</source>
        <translation>Ricompense</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studio</translation>
    </message>
    <message>
        <source>The study&apos;s, if any</source>
        <translation>Quelli dello studio, se presenti</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seme</translation>
    </message>
    <message>
        <source>The method chosen does not use these.</source>
        <translation>Il metodo scelto non usa queste opzioni.</translation>
    </message>
    <message>
        <source>For every method</source>
        <translation>Per ogni metodo</translation>
    </message>
    <message>
        <source>For exact methods</source>
        <translation>Per i metodi esatti</translation>
    </message>
    <message>
        <source>For simulation</source>
        <translation>Per la simulazione</translation>
    </message>
    <message>
        <source>Full factorial</source>
        <translation>Fattoriale completo</translation>
    </message>
    <message>
        <source>Every combination of levels: all effects and interactions.</source>
        <translation>Ogni combinazione dei livelli: tutti gli effetti e le interazioni.</translation>
    </message>
    <message>
        <source>Fractional factorial</source>
        <translation>Fattoriale frazionario</translation>
    </message>
    <message>
        <source>A share of the combinations, at the price of aliased interactions.</source>
        <translation>Una parte delle combinazioni, al prezzo di interazioni confuse.</translation>
    </message>
    <message>
        <source>Plackett-Burman</source>
        <translation>Plackett-Burman</translation>
    </message>
    <message>
        <source>Screens many factors in few experiments: main effects only.</source>
        <translation>Vaglia molti fattori in pochi esperimenti: solo effetti principali.</translation>
    </message>
    <message>
        <source>Central composite</source>
        <translation>Composito centrale</translation>
    </message>
    <message>
        <source>Corners, axial points and the centre: a quadratic surface.</source>
        <translation>Vertici, punti assiali e centro: una superficie quadratica.</translation>
    </message>
    <message>
        <source>Box-Behnken</source>
        <translation>Box-Behnken</translation>
    </message>
    <message>
        <source>A quadratic surface in three or more factors, without the extreme corners.</source>
        <translation>Una superficie quadratica in tre o più fattori, senza i vertici estremi.</translation>
    </message>
    <message>
        <source>Latin hypercube</source>
        <translation>Ipercubo latino</translation>
    </message>
    <message>
        <source>Spreads any number of experiments evenly over every factor.</source>
        <translation>Distribuisce un numero qualsiasi di esperimenti in modo uniforme su ogni fattore.</translation>
    </message>
    <message>
        <source>Factors, from low to high</source>
        <translation>Fattori, dal livello basso a quello alto</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Factor %1 is logarithmic</source>
        <translation>Il fattore %1 è logaritmico</translation>
    </message>
    <message>
        <source>Space the levels, and fit the effects, in its logarithm</source>
        <translation>Spazia i livelli e stima gli effetti sul suo logaritmo</translation>
    </message>
    <message>
        <source>Factor %1</source>
        <translation>Fattore %1</translation>
    </message>
    <message>
        <source>Low level of factor %1</source>
        <translation>Livello basso del fattore %1</translation>
    </message>
    <message>
        <source>low</source>
        <translation>basso</translation>
    </message>
    <message>
        <source>High level of factor %1</source>
        <translation>Livello alto del fattore %1</translation>
    </message>
    <message>
        <source>high</source>
        <translation>alto</translation>
    </message>
    <message>
        <source>Remove factor %1</source>
        <translation>Rimuovi il fattore %1</translation>
    </message>
    <message>
        <source>Add a factor</source>
        <translation>Aggiungi un fattore</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Livelli</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Prove</translation>
    </message>
    <message>
        <source>Centre points</source>
        <translation>Punti centrali</translation>
    </message>
    <message>
        <source>Replicates</source>
        <translation>Ripetizioni</translation>
    </message>
    <message>
        <source>the design&apos;s default</source>
        <translation>predefinito del piano</translation>
    </message>
    <message>
        <source>Axial points</source>
        <translation>Punti assiali</translation>
    </message>
    <message>
        <source>On the limits</source>
        <translation>Sui limiti</translation>
    </message>
    <message>
        <source>Beyond the limits (rotatable)</source>
        <translation>Oltre i limiti (ruotabile)</translation>
    </message>
    <message>
        <source>On the limits, corners drawn in (rotatable)</source>
        <translation>Sui limiti, vertici rientrati (ruotabile)</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analisi</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Superficie</translation>
    </message>
    <message>
        <source>As many terms as the design can tell apart</source>
        <translation>Tutti i termini che il piano distingue</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Lineare</translation>
    </message>
    <message>
        <source>With interactions</source>
        <translation>Con interazioni</translation>
    </message>
    <message>
        <source>Quadratic</source>
        <translation>Quadratica</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Obiettivo</translation>
    </message>
    <message>
        <source>None: only analyse</source>
        <translation>Nessuno: solo analisi</translation>
    </message>
    <message>
        <source>Minimise a result</source>
        <translation>Minimizza un risultato</translation>
    </message>
    <message>
        <source>Maximise a result</source>
        <translation>Massimizza un risultato</translation>
    </message>
    <message>
        <source>the response</source>
        <translation>risposta</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Piano</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etichetta</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabella</translation>
    </message>
    <message>
        <source>Paste Table</source>
        <translation>Incolla tabella</translation>
    </message>
    <message>
        <source>Paste Rows</source>
        <translation>Incolla righe</translation>
    </message>
    <message>
        <source>Read a Table</source>
        <translation>Leggi una tabella</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tabelle (*.csv *.tsv *.txt);;Tutti i file (*)</translation>
    </message>
    <message>
        <source>Read Table</source>
        <translation>Leggi tabella</translation>
    </message>
    <message>
        <source>Remove Rows</source>
        <translation>Rimuovi righe</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>Aggiungi riga</translation>
    </message>
    <message>
        <source>Table of experiments</source>
        <translation>Tabella degli esperimenti</translation>
    </message>
    <message>
        <source>Why the table was not read</source>
        <translation>Perché la tabella non è stata letta</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Incolla</translation>
    </message>
    <message>
        <source>Read CSV…</source>
        <translation>Leggi CSV…</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>Nuova riga</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>Rimuovi righe</translation>
    </message>
    <message>
        <source>Copy cells from a spreadsheet, with the globals&apos; names in the first row. An empty cell keeps the project&apos;s value.</source>
        <translation>Copia le celle da un foglio di calcolo, con i nomi dei parametri nella prima riga. Una cella vuota mantiene il valore del progetto.</translation>
    </message>
    <message>
        <source>Linked file</source>
        <translation>File collegato</translation>
    </message>
    <message>
        <source>In place of a table: a CSV file beside the project, read at each run.</source>
        <translation>Al posto di una tabella: un file CSV accanto al progetto, letto a ogni esecuzione.</translation>
    </message>
    <message>
        <source>Range: every combination of values</source>
        <translation>Intervallo: ogni combinazione di valori</translation>
    </message>
    <message>
        <source>Set: a table of experiments</source>
        <translation>Insieme: una tabella di esperimenti</translation>
    </message>
    <message>
        <source>Design: which globals matter, and the best setting</source>
        <translation>Piano: parametri influenti e configurazione migliore</translation>
    </message>
    <message>
        <source>Sensitivity: derivatives of every result</source>
        <translation>Sensitività: derivate di ogni risultato</translation>
    </message>
    <message>
        <source>Globals to vary</source>
        <translation>Parametri da variare</translation>
    </message>
    <message>
        <source>Varied global %1</source>
        <translation>Parametro variato %1</translation>
    </message>
    <message>
        <source>Values of global %1</source>
        <translation>Valori del parametro %1</translation>
    </message>
    <message>
        <source>Vary a global</source>
        <translation>Varia un parametro</translation>
    </message>
    <message>
        <source>A study varies globals, and the project has none yet.</source>
        <translation>Uno studio varia i parametri, e il progetto non ne ha ancora.</translation>
    </message>
    <message>
        <source>Values are separated by commas. Each is a number, an expression of other globals, or a range:
0.1 to 0.9 step 0.1
1 to 64 factor 2
0 to 1 points 11
1e-6 to 1 points 7 log</source>
        <translation>I valori sono separati da virgole. Ognuno è un numero, un&apos;espressione di altri parametri o un intervallo:
0.1 to 0.9 step 0.1
1 to 64 factor 2
0 to 1 points 11
1e-6 to 1 points 7 log</translation>
    </message>
    <message>
        <source>The first global changes fastest</source>
        <translation>Il primo parametro varia più rapidamente</translation>
    </message>
    <message>
        <source>Derivatives</source>
        <translation>Derivate</translation>
    </message>
    <message>
        <source>Every result is differentiated by each, at the project&apos;s values.</source>
        <translation>Ogni risultato è derivato rispetto a ciascuno, nei valori del progetto.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>to suit the method</source>
        <translation>adatto al metodo</translation>
    </message>
    <message>
        <source>The largest difference taken, as a share of the global&apos;s value.</source>
        <translation>La massima differenza usata, come quota del valore del parametro.</translation>
    </message>
    <message>
        <source>In each experiment</source>
        <translation>In ogni esperimento</translation>
    </message>
    <message>
        <source>Common random numbers</source>
        <translation>Numeri casuali comuni</translation>
    </message>
    <message>
        <source>Simulated differences then come from the globals, and less from chance.</source>
        <translation>Così le differenze simulate dipendono dai parametri, e meno dal caso.</translation>
    </message>
    <message>
        <source>Solve this study</source>
        <translation>Risolvi questo studio</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a host name; write names such as node1 or node2.lab:4</source>
        <translation>«%1» non è un nome di host; scrivi nomi come node1 o node2.lab:4</translation>
    </message>
    <message>
        <source>a host takes 1 to %1 processes, unlike &apos;%2&apos;</source>
        <translation>un host accetta da 1 a %1 processi, a differenza di «%2»</translation>
    </message>
    <message>
        <source>Processes: %1, all on this computer.</source>
        <translation>Processi: %1, tutti su questo computer.</translation>
    </message>
    <message>
        <source>Processes: %1, on %2 hosts with this computer.</source>
        <translation>Processi: %1, su %2 host compreso questo computer.</translation>
    </message>
    <message>
        <source>the list of hosts is empty</source>
        <translation>l&apos;elenco degli host è vuoto</translation>
    </message>
    <message>
        <source>Several machines</source>
        <translation>Più macchine</translation>
    </message>
    <message>
        <source>Solve on these hosts</source>
        <translation>Risolvi su questi host</translation>
    </message>
    <message>
        <source>For all your runs, in every project. The digits stay the same</source>
        <translation>Per tutte le tue esecuzioni, in ogni progetto. Le cifre non cambiano</translation>
    </message>
    <message>
        <source>Hosts</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>Summary of the hosts</source>
        <translation>Riepilogo degli host</translation>
    </message>
    <message>
        <source>Problem with the hosts</source>
        <translation>Problema con gli host</translation>
    </message>
    <message>
        <source>Each needs ssh without a password, and Sojourn in the same folder as here</source>
        <translation>Ognuno richiede ssh senza password, e Sojourn nella stessa cartella di qui</translation>
    </message>
    <message>
        <source>This computer always takes part.</source>
        <translation>Questo computer partecipa sempre.</translation>
    </message>
    <message>
        <source>The first method below that applies and converges.</source>
        <translation>Il primo dei metodi seguenti che è applicabile e converge.</translation>
    </message>
    <message>
        <source>Add “%1”, which code uses</source>
        <translation>Aggiungi «%1», usato nel codice</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Scegli…</translation>
    </message>
    <message>
        <source>The time until this first holds, such as the time to failure. With a rate or impulses, the total earned until then.</source>
        <translation>Il tempo fino a quando ciò vale per la prima volta, come il tempo al guasto. Con un tasso o degli impulsi, il totale accumulato fino ad allora.</translation>
    </message>
    <message>
        <source>The probability that the value is at most each of these numbers. For a time to failure, they give the reliability curve.</source>
        <translation>La probabilità che il valore non superi ciascuno di questi numeri. Per un tempo al guasto se ne ricava la curva di affidabilità.</translation>
    </message>
    <message>
        <source>A value of the marking. part.Up reads a place of one part, and sum(unit, Up) adds it over every unit.</source>
        <translation>Un valore della marcatura. part.Up legge un posto di una parte, e sum(unit, Up) lo somma su ogni unit.</translation>
    </message>
    <message>
        <source>The window has no editor for this kind of model. Change it in the project file.</source>
        <translation>La finestra non ha un editor per questo tipo di modello. Modificalo nel file del progetto.</translation>
    </message>
    <message>
        <source>Unit of global %1</source>
        <translation>Unità del parametro %1</translation>
    </message>
    <message>
        <source>Description of global %1</source>
        <translation>Descrizione del parametro %1</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unità</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>Unità di tempo</translation>
    </message>
    <message>
        <source>Such as h. Units and short descriptions label axes and reports; nothing is converted.</source>
        <translation>Ad esempio h. Unità e descrizioni brevi compaiono sugli assi e nei rapporti; nulla viene convertito.</translation>
    </message>
    <message>
        <source>Note on the delay</source>
        <translation>Nota sul ritardo</translation>
    </message>
    <message>
        <source>Back to the former delay</source>
        <translation>Torna al ritardo precedente</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Torna a %1</translation>
    </message>
    <message>
        <source>The mean could not be kept. Check the parameters.</source>
        <translation>Non è stato possibile conservare la media. Controlla i parametri.</translation>
    </message>
    <message>
        <source>Enter a number or a formula to set the parameters.</source>
        <translation>Inserisci un numero o una formula per impostare i parametri.</translation>
    </message>
    <message>
        <source>This distribution cannot have the mean %1.</source>
        <translation>Questa distribuzione non può avere media %1.</translation>
    </message>
    <message>
        <source>The variation is a number. Write a formula into the parameters themselves.</source>
        <translation>La variazione è un numero. Scrivi le formule direttamente nei parametri.</translation>
    </message>
    <message>
        <source>Not changed yet: the delay would no longer follow %1.</source>
        <translation>Non ancora modificato: il ritardo non dipenderebbe più da %1.</translation>
    </message>
    <message>
        <source>Question about the delay</source>
        <translation>Domanda sul ritardo</translation>
    </message>
    <message>
        <source>Set %1 to %2</source>
        <translation>Imposta %1 a %2</translation>
    </message>
    <message>
        <source>Use the number here</source>
        <translation>Usa qui il numero</translation>
    </message>
    <message>
        <source>This is not read as a range. A range is written with “to”.</source>
        <translation>Questo non è letto come intervallo. Un intervallo si scrive con «to».</translation>
    </message>
    <message>
        <source>Write it as a range</source>
        <translation>Scrivilo come intervallo</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>Scrivi %1</translation>
    </message>
    <message>
        <source>Write the range with “to”</source>
        <translation>Scrivi l&apos;intervallo con «to»</translation>
    </message>
    <message>
        <source>For axes and reports, such as jobs or 1/h.</source>
        <translation>Per assi e rapporti, ad esempio lavori o 1/h.</translation>
    </message>
    <message>
        <source>Vary %1</source>
        <translation>Varia %1</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::GameEditor</name>
    <message>
        <source>&amp;Token Game</source>
        <translation>&amp;Gioco dei gettoni</translation>
    </message>
    <message>
        <source>Toggle &amp;Breakpoint</source>
        <translation>Attiva/disattiva &amp;punto di arresto</translation>
    </message>
    <message>
        <source>Remove Breakpoint</source>
        <translation>Rimuovi punto di arresto</translation>
    </message>
    <message>
        <source>Add Breakpoint</source>
        <translation>Aggiungi punto di arresto</translation>
    </message>
    <message>
        <source>Run Until It Completes</source>
        <translation>Esegui finché si completa</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Osserva</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::HistoryCommands</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annulla</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Ripeti</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Annullato: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Ripetuto: %1</translation>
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
        <translation>Disegna, risolvi e rappresenta modelli stocastici.</translation>
    </message>
    <message>
        <source>The project to open, or a model to import.</source>
        <translation>Il progetto da aprire, o un modello da importare.</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Menus</name>
    <message>
        <source>Tool bar</source>
        <translation>Barra degli strumenti</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>&amp;Disponi</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;File</translation>
    </message>
    <message>
        <source>&amp;New Project</source>
        <translation>&amp;Nuovo progetto</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Apri…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salva</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Sa&amp;lva con nome…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>Esp&amp;orta</translation>
    </message>
    <message>
        <source>Close &amp;Tab</source>
        <translation>C&amp;hiudi scheda</translation>
    </message>
    <message>
        <source>&amp;Close Project</source>
        <translation>Chi&amp;udi progetto</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Esci</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Apri &amp;recenti</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>A&amp;pri esempio</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Modifica</translation>
    </message>
    <message>
        <source>&amp;Project</source>
        <translation>&amp;Progetto</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Visualizza</translation>
    </message>
    <message>
        <source>Ne&amp;xt Tab</source>
        <translation>Sc&amp;heda successiva</translation>
    </message>
    <message>
        <source>Pre&amp;vious Tab</source>
        <translation>&amp;Scheda precedente</translation>
    </message>
    <message>
        <source>Next Pane&amp;l</source>
        <translation>Pann&amp;ello successivo</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Colori</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Come il &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Chiari</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>Sc&amp;uri</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Risolvi</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Aiuto</translation>
    </message>
    <message>
        <source>About Sojourn</source>
        <translation>Informazioni su Sojourn</translation>
    </message>
    <message>
        <source>&amp;About Sojourn</source>
        <translation>Informazioni su &amp;Sojourn</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Informazioni su &amp;Qt</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importa…</translation>
    </message>
    <message>
        <source>Import &amp;Folder…</source>
        <translation>Importa &amp;cartella…</translation>
    </message>
    <message>
        <source>Model as %1…</source>
        <translation>Modello in %1…</translation>
    </message>
    <message>
        <source>Sojourn %1

Draw a stochastic model, say what to measure, and solve it.

This program is distributed under the GNU General Public License, version 3 or later.

Its translations were written by a language model.</source>
        <translation>Sojourn %1

Disegna un modello stocastico, indica che cosa misurare e risolvilo.

Questo programma è distribuito secondo la GNU General Public License, versione 3 o successiva.

Le sue traduzioni sono state scritte da un modello linguistico.</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::NameCommands</name>
    <message>
        <source>A name has letters, digits and _, and is not a keyword.</source>
        <translation>Un nome è fatto di lettere, cifre e _, e non è una parola chiave.</translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation>Il nome «%1» è già in uso.</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>Rinomina %1</translation>
    </message>
    <message>
        <source>Find in Project…</source>
        <translation>Trova nel progetto…</translation>
    </message>
    <message>
        <source>Go to Definition</source>
        <translation>Vai alla definizione</translation>
    </message>
    <message>
        <source>Find Uses</source>
        <translation>Trova gli usi</translation>
    </message>
    <message>
        <source>Rename Everywhere…</source>
        <translation>Rinomina ovunque…</translation>
    </message>
    <message>
        <source>Put the cursor on a name that the project defines, or select an item.</source>
        <translation>Porta il cursore su un nome definito nel progetto, o seleziona un elemento.</translation>
    </message>
    <message>
        <source>Rename Everywhere</source>
        <translation>Rinomina ovunque</translation>
    </message>
    <message>
        <source>New name of %1</source>
        <translation>Nuovo nome di %1</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::ProblemList</name>
    <message>
        <source>None found</source>
        <translation>Nessuno trovato</translation>
    </message>
    <message>
        <source>Errors: %1   Warnings: %2</source>
        <translation>Errori: %1   Avvertimenti: %2</translation>
    </message>
    <message>
        <source>in the marking %1</source>
        <translation>nella marcatura %1</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemi</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>riga %1</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>riga %1: %2</translation>
    </message>
    <message>
        <source>Title of the summary</source>
        <translation>Titolo del riepilogo</translation>
    </message>
    <message>
        <source>Close the summary</source>
        <translation>Chiudi il riepilogo</translation>
    </message>
    <message>
        <source>%1   Accepted: %2</source>
        <translation>%1   Accettati: %2</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Accetta</translation>
    </message>
    <message>
        <source>It is meant. Note that in the project, and warn no more</source>
        <translation>È voluto. Annotalo nel progetto e non avvisare più</translation>
    </message>
    <message>
        <source>Accepted: %1</source>
        <translation>Accettato: %1</translation>
    </message>
    <message>
        <source>Warn Again</source>
        <translation>Avvisa di nuovo</translation>
    </message>
    <message>
        <source>Take back that this is accepted</source>
        <translation>Revoca l&apos;accettazione</translation>
    </message>
    <message>
        <source>Debug It</source>
        <translation>Debug</translation>
    </message>
    <message>
        <source>Other fixes</source>
        <translation>Altre correzioni</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::SanEditor</name>
    <message>
        <source>Add Reward</source>
        <translation>Aggiungi ricompensa</translation>
    </message>
    <message>
        <source>One Token &amp;More</source>
        <translation>Un gettone in &amp;più</translation>
    </message>
    <message>
        <source>One Token F&amp;ewer</source>
        <translation>Un gettone in &amp;meno</translation>
    </message>
    <message>
        <source>Add Case</source>
        <translation>Aggiungi caso</translation>
    </message>
    <message>
        <source>Add Ca&amp;se</source>
        <translation>A&amp;ggiungi caso</translation>
    </message>
    <message>
        <source>Add a Token</source>
        <translation>Aggiungi un gettone</translation>
    </message>
    <message>
        <source>Remove a Token</source>
        <translation>Rimuovi un gettone</translation>
    </message>
    <message>
        <source>Measure Mean Marking</source>
        <translation>Misura la marcatura media</translation>
    </message>
    <message>
        <source>Measure Probability of Being Marked</source>
        <translation>Misura la probabilità che sia marcato</translation>
    </message>
    <message>
        <source>Measure Throughput</source>
        <translation>Misura il throughput</translation>
    </message>
    <message>
        <source>Make Instantaneous</source>
        <translation>Rendi istantanea</translation>
    </message>
    <message>
        <source>Make Timed</source>
        <translation>Rendi temporizzata</translation>
    </message>
    <message>
        <source>Make Input Arc</source>
        <translation>Trasforma in arco di ingresso</translation>
    </message>
    <message>
        <source>Make Inhibitor Arc</source>
        <translation>Trasforma in arco inibitore</translation>
    </message>
    <message>
        <source>New Activity Network</source>
        <translation>Nuova rete di attività</translation>
    </message>
    <message>
        <source>Starter</source>
        <translation>Schema</translation>
    </message>
    <message>
        <source>Insert a small net of a common kind, with its globals and rewards</source>
        <translation>Inserisce una piccola rete di tipo comune, con i suoi parametri e le sue ricompense</translation>
    </message>
    <message>
        <source>&amp;Insert Starter</source>
        <translation>Inserisci sc&amp;hema</translation>
    </message>
    <message>
        <source>Insert %1</source>
        <translation>Inserisci %1</translation>
    </message>
    <message>
        <source>Insert Starter</source>
        <translation>Inserisci schema</translation>
    </message>
    <message>
        <source>Results on the &amp;Diagram</source>
        <translation>Risultati sul &amp;diagramma</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valori</translation>
    </message>
    <message>
        <source>Measure Time Until Marked</source>
        <translation>Misura il tempo fino alla marcatura</translation>
    </message>
    <message>
        <source>Measure Time Until Empty</source>
        <translation>Misura il tempo fino allo svuotamento</translation>
    </message>
    <message>
        <source>Measure Probability of Being Empty</source>
        <translation>Misura la probabilità di essere vuoto</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::SearchPanel</name>
    <message>
        <source>%1, line %2</source>
        <translation>%1, riga %2</translation>
    </message>
    <message>
        <source>Find in the project</source>
        <translation>Trova nel progetto</translation>
    </message>
    <message>
        <source>Find in names, code, descriptions and notes</source>
        <translation>Trova in nomi, codice, descrizioni e note</translation>
    </message>
    <message>
        <source>Number found</source>
        <translation>Numero di risultati</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Trovati</translation>
    </message>
    <message>
        <source>Close the search</source>
        <translation>Chiudi la ricerca</translation>
    </message>
    <message>
        <source>Uses: %1</source>
        <translation>Usi: %1</translation>
    </message>
    <message>
        <source>Found: %1</source>
        <translation>Trovati: %1</translation>
    </message>
    <message>
        <source>%1, of which the first %2 are listed</source>
        <translation>%1; sono elencati i primi %2</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Session</name>
    <message>
        <source>Untitled</source>
        <translation>Senza titolo</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Ricarica</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::SharingTable</name>
    <message>
        <source>Sharing problem</source>
        <translation>Problema di condivisione</translation>
    </message>
    <message>
        <source>Sharing</source>
        <translation>Condivisione</translation>
    </message>
    <message>
        <source>Share all</source>
        <translation>Condividi tutto</translation>
    </message>
    <message>
        <source>Share a piece</source>
        <translation>Condividi un pezzo</translation>
    </message>
    <message>
        <source>Share one variable, one element of an array or one member of a struct</source>
        <translation>Condividi una variabile, un elemento di un array o un campo di una struttura</translation>
    </message>
    <message>
        <source>Sharing in %1</source>
        <translation>Condivisione in %1</translation>
    </message>
    <message>
        <source>Share all of the same name</source>
        <translation>Condividi tutte le omonime</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variabile</translation>
    </message>
    <message>
        <source>Shared by all replicas</source>
        <translation>Condivisa da tutte le repliche</translation>
    </message>
    <message>
        <source>The model above sees only what is shared here.</source>
        <translation>Il modello superiore vede solo ciò che è condiviso qui.</translation>
    </message>
    <message>
        <source>Ticks in a row are one variable. Right-click a cell to put in another.</source>
        <translation>Le spunte di una riga sono un&apos;unica variabile. Fai clic destro su una cella per metterne un&apos;altra.</translation>
    </message>
    <message>
        <source>Share %1</source>
        <translation>Condividi %1</translation>
    </message>
    <message>
        <source>Stop Sharing %1</source>
        <translation>Non condividere più %1</translation>
    </message>
    <message>
        <source>%1 offers only what its replicas share. Select its box and tick a variable there first.</source>
        <translation>%1 offre solo ciò che le sue repliche condividono. Prima seleziona il suo riquadro e spunta lì una variabile.</translation>
    </message>
    <message>
        <source>Sharing hint</source>
        <translation>Suggerimento sulla condivisione</translation>
    </message>
    <message>
        <source>With so many parts, only the first %1 variables are listed.</source>
        <translation>Con così tante parti sono elencate solo le prime %1 variabili.</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::SolveCommands</name>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Risolvi</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Impostazioni</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Avanzamento</translation>
    </message>
    <message>
        <source>There is nothing to measure yet. Add a reward, or right-click a place or an activity for a common one.</source>
        <translation>Non c&apos;è ancora nulla da misurare. Aggiungi una ricompensa, o fai clic destro su un posto o un&apos;attività per le più comuni.</translation>
    </message>
    <message>
        <source>Add a Reward</source>
        <translation>Aggiungi una ricompensa</translation>
    </message>
    <message>
        <source>Solver S&amp;ettings</source>
        <translation>&amp;Impostazioni del risolutore</translation>
    </message>
    <message>
        <source>Re&amp;port…</source>
        <translation>Rappor&amp;to…</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapporto</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Pagina web</translation>
    </message>
    <message>
        <source>St&amp;op</source>
        <translation>&amp;Ferma</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::SolveController</name>
    <message>
        <source>this run is not kept on disk: %1</source>
        <translation>questa esecuzione non viene conservata su disco: %1</translation>
    </message>
    <message>
        <source>On the hosts: %1</source>
        <translation>Sugli host: %1</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::TokenGame</name>
    <message>
        <source>The model was edited, so the game has started again.</source>
        <translation>Il modello è stato modificato, quindi il gioco è ricominciato.</translation>
    </message>
    <message>
        <source>Nothing can fire in this marking.</source>
        <translation>In questa marcatura nulla può scattare.</translation>
    </message>
    <message>
        <source>Looking for a way to the error…</source>
        <translation>Ricerca di un percorso verso l&apos;errore…</translation>
    </message>
    <message>
        <source>No way to this error was found, so this is the start of the model:</source>
        <translation>Non è stato trovato un percorso verso questo errore, quindi questo è l&apos;inizio del modello:</translation>
    </message>
    <message>
        <source>Going to the error…</source>
        <translation>Verso l&apos;errore…</translation>
    </message>
    <message>
        <source>A reward has failed:</source>
        <translation>Una ricompensa è fallita:</translation>
    </message>
    <message>
        <source>The model&apos;s code fails in this marking:</source>
        <translation>Il codice del modello fallisce in questa marcatura:</translation>
    </message>
    <message>
        <source>%1 has completed.</source>
        <translation>%1 si è completata.</translation>
    </message>
    <message>
        <source>This is the initial marking.</source>
        <translation>Questa è la marcatura iniziale.</translation>
    </message>
    <message>
        <source>Earlier events are forgotten.</source>
        <translation>Gli eventi precedenti sono dimenticati.</translation>
    </message>
    <message>
        <source>(With %1.)</source>
        <translation>(Con %1.)</translation>
    </message>
    <message>
        <source>Stopped just before %1, which leads to an error:</source>
        <translation>Fermo subito prima di %1, che porta a un errore:</translation>
    </message>
    <message>
        <source>Stopped just before an error:</source>
        <translation>Fermo subito prima di un errore:</translation>
    </message>
    <message>
        <source>The condition %1 fails in this marking: %2</source>
        <translation>La condizione %1 fallisce in questa marcatura: %2</translation>
    </message>
    <message>
        <source>This is the marking at time %1.</source>
        <translation>Questa è la marcatura al tempo %1.</translation>
    </message>
    <message>
        <source>%1 has become true.</source>
        <translation>%1 è diventata vera.</translation>
    </message>
    <message>
        <source>%1 has become true in %2.</source>
        <translation>%1 è diventata vera in %2.</translation>
    </message>
    <message>
        <source>Breakpoint: %1</source>
        <translation>Punto di arresto: %1</translation>
    </message>
    <message>
        <source>Debug</source>
        <translation>Debug</translation>
    </message>
    <message>
        <source>Open the debugger just before the event that fails</source>
        <translation>Apri il debugger subito prima dell&apos;evento che fallisce</translation>
    </message>
    <message>
        <source>The game cannot start:</source>
        <translation>Il gioco non può iniziare:</translation>
    </message>
    <message>
        <source>Running… The condition held already, so it must first become false.</source>
        <translation>In esecuzione… La condizione era già vera, quindi deve prima diventare falsa.</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>In esecuzione…</translation>
    </message>
    <message>
        <source>%1 is played by itself; start the game in %2 to play it as a part.</source>
        <translation>%1 è giocato da solo; avvia il gioco in %2 per giocarlo come parte.</translation>
    </message>
    <message>
        <source>For one replica, open its net by a double click and run until there.</source>
        <translation>Per una sola replica, apri la sua rete con un doppio clic ed esegui da lì.</translation>
    </message>
</context>
<context>
    <name>sojourn::editors::Workspace</name>
    <message>
        <source>Open editors</source>
        <translation>Editor aperti</translation>
    </message>
    <message>
        <source>Close tab</source>
        <translation>Chiudi scheda</translation>
    </message>
    <message>
        <source>Choose a model or a reward in the project tree.</source>
        <translation>Scegli un modello o una ricompensa nell&apos;albero del progetto.</translation>
    </message>
    <message>
        <source>Project tree</source>
        <translation>Albero del progetto</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>&amp;Rinomina</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Duplica</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Elimina</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>Elimina %1</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>Duplica %1</translation>
    </message>
    <message>
        <source>Add to %1</source>
        <translation>Aggiungi a «%1»</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Progetto</translation>
    </message>
    <message>
        <source>Globals</source>
        <translation>Parametri</translation>
    </message>
    <message>
        <source>Declarations</source>
        <translation>Dichiarazioni</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Risultati</translation>
    </message>
    <message>
        <source>New Activity &amp;Network</source>
        <translation>Nuova rete di &amp;attività</translation>
    </message>
    <message>
        <source>New &amp;Reward</source>
        <translation>Nuova &amp;ricompensa</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelli</translation>
    </message>
    <message>
        <source>Rewards</source>
        <translation>Ricompense</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Aggiungi %1</translation>
    </message>
    <message>
        <source>Project &amp;Tree</source>
        <translation>Al&amp;bero del progetto</translation>
    </message>
    <message>
        <source>I&amp;nspector</source>
        <translation>&amp;Ispettore</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>&amp;Problemi</translation>
    </message>
    <message>
        <source>State space</source>
        <translation>Spazio degli stati</translation>
    </message>
    <message>
        <source>New P&amp;EPA Model</source>
        <translation>Nuovo modello &amp;PEPA</translation>
    </message>
    <message>
        <source>New &amp;Join</source>
        <translation>Nuovo &amp;Join</translation>
    </message>
    <message>
        <source>New Re&amp;p</source>
        <translation>Nuovo R&amp;ep</translation>
    </message>
    <message>
        <source>New Grap&amp;h</source>
        <translation>Nuovo &amp;grafo</translation>
    </message>
    <message>
        <source>New &amp;Study</source>
        <translation>Nuovo &amp;studio</translation>
    </message>
    <message>
        <source>New &amp;Connected Models</source>
        <translation>Nuovi modelli &amp;collegati</translation>
    </message>
    <message>
        <source>New Sol&amp;ver</source>
        <translation>Nuovo riso&amp;lutore</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Studi</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Collegati</translation>
    </message>
    <message>
        <source>Solvers</source>
        <translation>Risolutori</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Riepilogo</translation>
    </message>
    <message>
        <source>Last Import or Export &amp;Summary</source>
        <translation>Riepilo&amp;go dell&apos;ultima importazione o esportazione</translation>
    </message>
    <message>
        <source>Edit the model&apos;s name, description and settings</source>
        <translation>Modifica nome, descrizione e impostazioni del modello</translation>
    </message>
    <message>
        <source>Filter the project tree</source>
        <translation>Filtra l&apos;albero del progetto</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtra</translation>
    </message>
    <message>
        <source>Find Uses</source>
        <translation>Trova gli usi</translation>
    </message>
    <message>
        <source>Deleted %1. Undo brings it back.</source>
        <translation>%1 eliminato. «Annulla» lo ripristina.</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>Altri %1</translation>
    </message>
    <message>
        <source>Keep the Inspector Open</source>
        <translation>Tieni aperto l&apos;ispettore</translation>
    </message>
</context>
</TS>
