package dev.widgeon.simulator.binder

import android.os.Binder
import android.os.IInterface
import android.os.Parcel
import android.os.Parcelable
import dev.widgeon.simulator.app.Life
import org.robolectric.util.ReflectionHelpers
import java.lang.reflect.Proxy

/** A call's arguments. Their order changes between Android levels, so they are picked by type. */
internal class Arguments(val all: List<Any?>) {
    inline fun <reified T : Any> first(): T = all.first { it is T } as T

    inline fun <reified T : Any> find(): T? = all.firstOrNull { it is T } as T?

    inline fun <reified T> every(): List<T> = all.filterIsInstance<T>()
}

/** One of the system's Binder interfaces, answered by a function. For a primitive, null stands for zero or false. */
internal inline fun <reified T : IInterface> binderOf(
    noinline answer: (method: String, arguments: Arguments) -> Any?,
): T = binderOf(T::class.java, answer)

internal fun <T : IInterface> binderOf(type: Class<T>, answer: (method: String, arguments: Arguments) -> Any?): T {
    val binder = Binder()
    val proxy =
        Proxy.newProxyInstance(type.classLoader, arrayOf(type)) { self, method, arguments ->
            when (method.name) {
                "asBinder" -> binder
                "equals" -> self === arguments[0]
                "hashCode" -> binder.hashCode()
                "toString" -> type.simpleName
                else -> {
                    Life.ofThisThread()?.checkAlive()
                    answer(method.name, Arguments(arguments.orEmpty().toList())).takeIf { it != Unit }
                        ?: ReflectionHelpers.defaultValueForType(method.returnType.name)
                }
            }
        }
    return type.cast(proxy).also { binder.attachInterface(it, type.name) }
}

/** Calls the constructor that takes most of these parts, whatever else it takes on this Android level. */
internal fun <T> construct(type: Class<T>, vararg parts: Any): T {
    val usable =
        type.declaredConstructors.filter { constructor ->
            constructor.parameterTypes.none { it == Parcel::class.java || it == type }
        }
    val constructor = usable.maxBy { candidate -> candidate.parameterTypes.count { parts.any(it::isInstance) } }
    constructor.isAccessible = true
    val arguments =
        constructor.parameterTypes.map { parts.find(it::isInstance) ?: ReflectionHelpers.defaultValueForType(it.name) }
    return type.cast(constructor.newInstance(*arguments.toTypedArray()))
}

/** A value as another process receives it. `inspect` is told its size in the parcel, and may refuse it. */
internal fun <T : Parcelable> T.throughParcel(creator: Parcelable.Creator<T>, inspect: (bytes: Int) -> Unit = {}): T {
    val parcel = Parcel.obtain()
    try {
        writeToParcel(parcel, 0)
        inspect(parcel.dataSize())
        parcel.setDataPosition(0)
        return creator.createFromParcel(parcel)
    } finally {
        parcel.recycle()
    }
}
