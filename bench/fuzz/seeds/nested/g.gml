Creator "x"
graph [ node [ id 1 label "&#233;&amp;" g [ x 1e-5 ] ] node [ id 2 name "b" ] edge [ source 1 target 2 ] ]
