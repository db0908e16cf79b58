<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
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
        <source>Probability for %1</source>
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
        <source>All rewards against time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>DiagramExport</name>
    <message>
        <source>The model has nothing to draw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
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
    <name>PictureCommand</name>
    <message>
        <source>use &apos;sojourn export&apos; for pictures</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Plots</name>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot</source>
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
        <source>Click to add. %1</source>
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
        <source>Draw your model here
Press P and click to add a place, or T for a timed activity.
Point at an item and drag a blue handle to another to connect them.
Then right-click a place or an activity to measure it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit Note</source>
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
</context>
<context>
    <name>Scope</name>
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
        <source>Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History</source>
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
        <source>Next Event by the Clock</source>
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
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play</source>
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
        <source>%1, case %2</source>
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
        <source>D&amp;uplicate</source>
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
        <source>Click a green activity to fire it, or one of its small circles to choose the case.</source>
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
        <source>Sojourn projects (*.sojourn);;All files (*)</source>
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
        <source>Two lists of one length.</source>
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
        <source>This kind of model is written in the project file, with a text editor. Saving keeps it whole, and this window offers to reload the file when it changes.</source>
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
        <source>The time until this first holds or, with a rate or impulses, the total earned until then.</source>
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
        <source>The probability that the value is at most each of these numbers.</source>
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
        <source>The project to open.</source>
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
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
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
        <source>Sojourn %1

Draw a stochastic model, say what to measure, and solve it.

This program is distributed under the GNU General Public License, version 3 or later.</source>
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
</context>
<context>
    <name>sojourn::editors::ResultTable</name>
    <message>
        <source>%1 % interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error bounds</source>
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
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not converged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not converged: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table of results</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>sojourn::editors::ResultsView</name>
    <message>
        <source>the picture could not be written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results as &amp;CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma-separated values</source>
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
        <source>Out of date: the project has changed since</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date</source>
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
        <source>%1 was not written: %2</source>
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
        <source>&amp;Token Game</source>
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
    <name>sojourn::editors::SettingsDialog</name>
    <message>
        <source>Simulation Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must lie between 0 and 1, written with a decimal point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a whole number above 0, or empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Precision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run ends when every interval is within this share of its value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of such intervals that hold the true value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same seed gives the same digits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a whole number, 0 or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most replications</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends the run early. Results short of the precision are marked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same, counted in completed activities.</source>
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
        <source>S&amp;top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulation S&amp;ettings…</source>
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
</context>
<context>
    <name>sojourn::editors::SolveController</name>
    <message>
        <source>there is not enough memory</source>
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
        <source>No activity will ever complete in this marking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The replay stopped, because %1 cannot fire that way here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing can fire in this marking.</source>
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
        <source>Wrote %1</source>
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
</context>
<context>
    <name>std</name>
    <message>
        <source>not defined</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
