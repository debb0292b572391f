package dev.widgeon.simulator

import org.json.JSONObject
import org.junit.Test
import org.junit.runner.JUnitCore
import org.robolectric.shadows.ShadowLog
import java.io.FileDescriptor
import java.io.FileOutputStream
import kotlin.system.exitProcess

/** Starts each reply, because native code may write to standard output too. */
private const val MARK = "@widgeon "

public fun main() {
    System.setOut(System.err)
    val result = JUnitCore().run(Server::class.java)
    result.failures.forEach { System.err.println(it.trace) }
    exitProcess(if (result.wasSuccessful()) 0 else 1)
}

/**
 * Answers commands, a line of JSON each, until its input ends. It is a test only because that is Robolectric's way in.
 */
public class Server : Sandbox() {
    @Test
    public fun serve() {
        val output = FileOutputStream(FileDescriptor.out)
        if (System.getenv("WIDGEON_DEBUG") != null) ShadowLog.stream = System.err
        val commands = Commands()
        System.`in`.bufferedReader().forEachLine { line ->
            val reply =
                try {
                    commands.run(JSONObject(line))
                } catch (failure: Throwable) {
                    JSONObject().put("crash", failure.stackTraceToString())
                }
            output.write("$MARK${inAscii(reply.toString())}\n".toByteArray())
        }
        commands.close()
    }
}

/** Half of a surrogate pair has no UTF-8. */
private fun inAscii(json: String): String {
    if (json.all { it <= '~' }) return json
    return buildString { for (unit in json) if (unit <= '~') append(unit) else append("\\u%04x".format(unit.code)) }
}
