import komm
c = komm.BlockCode(
    check_matrix=[[0, 0, 0, 1, 0, 1, 0, 1, 0], [1, 0, 1, 1, 1, 0, 0, 1, 0], [0, 0, 0, 1, 1, 0, 1, 0, 1], [0, 0, 0, 0, 1, 0, 0, 1, 1], [0, 1, 1, 1, 1, 0, 1, 1, 0]],
)
print(c.minimum_distance())
