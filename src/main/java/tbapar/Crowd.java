package tbapar;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import tbapar.model.Line;

/** Operators who outnumber all the tasks that any of them can do, so that one of them must be idle. */
record Crowd(BitSet operators, BitSet tasks) {
    private static final int FREE = -1;

    /** Matches each operator to a task of its own. Those whom a failed search has met are a crowd (Hall's theorem). */
    static @Nullable Crowd find(Line line) {
        int[] operatorOfTask = new int[line.tasks()];
        int[] taskOfOperator = new int[line.operators()];
        int[] reachedFrom = new int[line.tasks()];
        Arrays.fill(operatorOfTask, FREE);
        Arrays.fill(taskOfOperator, FREE);
        for (int operator = 0; operator < line.operators(); operator++) {
            Crowd met = new Crowd(new BitSet(), new BitSet());
            int task = met.searchFreeTask(line, operator, operatorOfTask, reachedFrom);
            if (task == FREE) {
                return met;
            }
            while (task != FREE) {
                int taker = reachedFrom[task];
                int released = taskOfOperator[taker];
                operatorOfTask[task] = taker;
                taskOfOperator[taker] = task;
                task = released;
            }
        }
        return null;
    }

    private int searchFreeTask(Line line, int newcomer, int[] operatorOfTask, int[] reachedFrom) {
        Deque<Integer> waiting = new ArrayDeque<>();
        waiting.add(newcomer);
        while (!waiting.isEmpty()) {
            int operator = waiting.remove();
            operators.set(operator);
            for (int task = tasks.nextClearBit(0); task < line.tasks(); task = tasks.nextClearBit(task + 1)) {
                if (line.canDo(task, operator)) {
                    tasks.set(task);
                    reachedFrom[task] = operator;
                    if (operatorOfTask[task] == FREE) {
                        return task;
                    }
                    waiting.add(operatorOfTask[task]);
                }
            }
        }
        return FREE;
    }
}
