import numpy as np
A = np.array([[1, 1, 0, 0, 1, 1], [0, 0, 0, 0, 1, 1], [0, 0, 1, 1, 1, 1], [1, 0, 0, 1, 1, 1]])
G = np.hstack([np.identity(4), A])
