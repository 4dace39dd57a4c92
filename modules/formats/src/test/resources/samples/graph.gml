Creator "me" graph [ directed 1 node [ id 1 label "Zo&#235;" graphics [ x 1 ] ]
node [ id 2 ] node [ id 3 ] # a comment
edge [ source 1 target 2 value 16777217 ] edge [ source 2 target 3 value 0.1 ]
edge [ source 1 target 2 value -4 ] edge [ source 3 target 1 value 0 ] ]
