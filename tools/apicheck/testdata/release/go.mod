module knapfront

go 1.26
