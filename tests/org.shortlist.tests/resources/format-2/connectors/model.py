words = open("model.in").read().split()
print("y =", sum(map(float, words[1:])))
