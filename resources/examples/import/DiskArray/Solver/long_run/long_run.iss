<?xml version="1.0" encoding="ISO-8859-1"?>
<class id="Mobius.Solvers.Analytical.IterativeSSSolverInterface">
	<int id="ClassVersion">1</int>
	<class id="Mobius.BaseClasses.BaseInterfaceClass">
		<int id="ClassVersion">1</int>
		<string id="ModelName">long_run</string>
		<string id="SSGName">chain</string>
		<int id="StoppingCriterion">9</int>
	</class>
</class>
